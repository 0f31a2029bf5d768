package dev.scalaapi.runtime.client;

/** A pager cannot go on, although the list may have more. The items before it have been given. */
public final class PagingException extends ClientException {
    private static final long serialVersionUID = 1L;

    public PagingException(String operationId, String message) {
        super(operationId, message, null);
    }
}
