package dev.headstart.report.internal.location;

import dev.headstart.report.internal.map.Projection.Pixel;
import dev.headstart.report.spi.Drawing;
import java.util.ArrayList;
import java.util.List;

/** Writes names beside points, first come first served. A name that finds no free room is left out. */
final class Labels {
    private final Drawing drawing;
    private final double size;
    private final List<Box> taken = new ArrayList<>();

    private record Box(double left, double top, double width, double height) {
        boolean meets(Box other) {
            return left < other.left + other.width
                    && other.left < left + width
                    && top < other.top + other.height
                    && other.top < top + height;
        }
    }

    Labels(Drawing drawing, double size) {
        this.drawing = drawing;
        this.size = size;
    }

    void avoid(Pixel at, double reach) {
        taken.add(new Box(at.x() - reach, at.y() - reach, 2 * reach, 2 * reach));
    }

    void place(Pixel at, double distance, String name, String style) {
        double width = 0.66 * size * name.length();
        double level = at.y() - size / 2;
        List<Box> choices = List.of(
                new Box(at.x() + distance, level, width, size),
                new Box(at.x() - distance - width, level, width, size),
                new Box(at.x() - width / 2, at.y() - distance - size, width, size),
                new Box(at.x() - width / 2, at.y() + distance, width, size));
        for (int side = 0; side < choices.size(); side++) {
            Box box = choices.get(side);
            boolean isInside = box.left() > 0
                    && box.top() > 0
                    && box.left() + width < drawing.width()
                    && box.top() + size < drawing.height();
            if (isInside && taken.stream().noneMatch(box::meets)) {
                taken.add(box);
                double x = box.left() + (side == 0 ? 0 : side == 1 ? width : width / 2);
                drawing.text(
                        x, box.top() + 0.85 * size, name, style + (side == 0 ? "" : side == 1 ? " end" : " middle"));
                return;
            }
        }
    }
}
