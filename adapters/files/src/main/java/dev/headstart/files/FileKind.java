package dev.headstart.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What a path's name says of its content. Asking loads none of the classes that read tables. */
enum FileKind {
    FOLDER,
    CSV,
    XLSX,
    /** A spreadsheet's file that we do not write. */
    OTHER_WORKBOOK,
    TEXT;

    static FileKind of(Path path) {
        if (Files.isDirectory(path)) {
            return FOLDER;
        }
        String name = path.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".csv" -> CSV;
            case ".xlsx" -> XLSX;
            case ".xlsm", ".xlsb", ".xls", ".ods" -> OTHER_WORKBOOK;
            default -> TEXT;
        };
    }

    /** Whether it can hold all the tables of a problem. */
    boolean holdsProblem() {
        return this != CSV && this != TEXT;
    }
}
