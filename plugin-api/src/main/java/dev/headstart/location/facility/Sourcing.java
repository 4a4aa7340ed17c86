package dev.headstart.location.facility;

/** Whether a customer's demand may be divided. */
public enum Sourcing {
    /** A site carries a customer's whole demand or none of it. */
    SINGLE,
    /** Several sites may each carry a part. */
    SPLIT
}
