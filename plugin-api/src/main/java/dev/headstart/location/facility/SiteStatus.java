package dev.headstart.location.facility;

/** Whether a site's opening is already decided. */
public enum SiteStatus {
    /** The plan decides. */
    FREE,
    /** It is open, is paid for, and counts towards the most sites that may open. */
    OPEN,
    /** It may not open. */
    CLOSED
}
