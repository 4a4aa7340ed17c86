package dev.headstart;

/** Ends the turn of an algorithm whose offer the checker rejected. The ledger has already recorded why. */
final class RejectedOffer extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RejectedOffer(String message) {
        super(message);
    }
}
