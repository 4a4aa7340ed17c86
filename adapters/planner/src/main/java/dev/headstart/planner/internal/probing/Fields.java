package dev.headstart.planner.internal.probing;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers that objects hold in their fields, or a few steps from them. It calls no getters. */
final class Fields {
    private static final int DEPTH = 3;
    private static final int LONGEST_COLLECTION = 16;
    private static final int MOST_STEPS = 256;
    private static final int MOST_COLUMNS = 48;

    private final int objects;
    /** By the path to the number: fields, positions and keys. */
    private final Map<List<Object>, double[]> columns = new HashMap<>();

    private final List<List<Object>> paths = new ArrayList<>();
    private final Map<Class<?>, List<Field>> fields = new HashMap<>();
    private int steps;

    private Fields(int objects) {
        this.objects = objects;
    }

    /** A column for each path to a number that is never negative, nearest first, and lastly a column of ones. */
    static List<double[]> columns(List<Object> objects) {
        Fields reader = new Fields(objects.size());
        for (int index = 0; index < objects.size(); index++) {
            reader.steps = 0;
            reader.visit(index, objects.get(index), List.of());
        }
        List<double[]> found = new ArrayList<>();
        reader.paths.stream()
                .sorted(Comparator.comparingInt(List::size))
                .map(reader.columns::get)
                .filter(column -> Arrays.stream(column).allMatch(number -> number >= 0))
                .filter(column -> Arrays.stream(column).anyMatch(number -> number > 0))
                .limit(MOST_COLUMNS)
                .forEach(found::add);
        found.add(objects.stream().mapToDouble(object -> 1).toArray());
        return found;
    }

    private void visit(int index, @Nullable Object object, List<Object> path) {
        if (object instanceof Number number) {
            if (!columns.containsKey(path) && paths.size() < MOST_STEPS) {
                paths.add(path);
                columns.put(path, new double[objects]);
            }
            double[] column = columns.get(path);
            if (column != null) {
                column[index] = number.doubleValue();
            }
        } else if (object != null && path.size() < DEPTH && (path.size() < 2 || steps++ < MOST_STEPS)) {
            for (Part part : parts(object)) {
                List<Object> longer = new ArrayList<>(path);
                longer.add(part.key());
                visit(index, part.content(), longer);
            }
        }
    }

    private record Part(Object key, @Nullable Object content) {}

    private List<Part> parts(Object object) {
        if (object instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .limit(LONGEST_COLLECTION)
                    .map(entry -> new Part(entry.getKey(), entry.getValue()))
                    .toList();
        }
        Object array = object instanceof Collection<?> collection
                ? collection.stream().limit(LONGEST_COLLECTION).toArray()
                : object;
        if (array.getClass().isArray()) {
            return IntStream.range(0, Math.min(LONGEST_COLLECTION, Array.getLength(array)))
                    .mapToObj(position -> new Part(position, Array.get(array, position)))
                    .toList();
        }
        List<Part> parts = new ArrayList<>();
        for (Field field : fields.computeIfAbsent(object.getClass(), Fields::readable)) {
            try {
                parts.add(new Part(field, field.get(object)));
            } catch (IllegalAccessException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        return parts;
    }

    /** Fields that the module system keeps closed are left out. */
    private static List<Field> readable(Class<?> type) {
        List<Field> found = new ArrayList<>();
        for (Class<?> each = type; each != null && each.getClassLoader() != null; each = each.getSuperclass()) {
            Arrays.stream(each.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                    .filter(Field::trySetAccessible)
                    .forEach(found::add);
        }
        return found;
    }
}
