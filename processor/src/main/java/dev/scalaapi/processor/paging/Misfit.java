package dev.scalaapi.processor.paging;

/** Why a declaration gives no pager. */
final class Misfit extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean isUnsupported;

    Misfit(String reason) {
        this(reason, false);
    }

    private Misfit(String reason, boolean isUnsupported) {
        // A pattern is tried on every operation, so these must be cheap.
        super(reason, null, false, false);
        this.isUnsupported = isUnsupported;
    }

    /** For what may be right for the tool that it was written for. */
    static Misfit unsupported(String what) {
        return new Misfit(what + " is not supported", true);
    }

    boolean isUnsupported() {
        return isUnsupported;
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
