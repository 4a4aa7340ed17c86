package dev.headstart.erp.spi;

/**
 * A supplier, a warehouse or a unit.
 *
 * @param key what the ERP's interface knows it by
 * @param name what people know it by, in settings and results
 */
public record Reference(String key, String name) {}
