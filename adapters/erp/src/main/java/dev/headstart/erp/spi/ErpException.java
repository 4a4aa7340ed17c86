package dev.headstart.erp.spi;

/** An ERP could not be reached, or refused a call. Make one with {@link Connection#refusal}, which hides secrets. */
public final class ErpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean refusal;

    ErpException(String message, boolean refusal) {
        super(message);
        this.refusal = refusal;
    }

    /** Whether the ERP said no and changed nothing. Otherwise a call that writes may or may not have taken effect. */
    public boolean isRefusal() {
        return refusal;
    }
}
