package dev.headstart.erp;

/**
 * An item that is needed, and for which nothing is proposed.
 *
 * @param warehouse the warehouse's name; empty where the reason concerns none
 * @param reason in sentences for an end user
 */
public record Unplanned(String item, String warehouse, String reason) {}
