package dev.scalaapi.runtime.server;

/** Judges a request by the very bytes of its body, as a signature must be. See {@link Routes#guardedBy}. */
@FunctionalInterface
public interface BodyCheck {
    /** False answers 401, and an {@link ErrorReply} answers as it says. The body is not decoded yet. It may block. */
    boolean allows(byte[] body, RequestContext context) throws Exception;
}
