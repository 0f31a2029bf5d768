package dev.scalaapi.runtime.server;

/** Checks the credentials of one security scheme. It is asked only when the request has some. It may block. */
@FunctionalInterface
public interface Authenticator {
    /** An exception is a 500, and the handler is not called. */
    Access authenticate(Credential credential, RequestContext context) throws Exception;

    /** For a scheme that the spec offers and this server does not. */
    static Authenticator rejectAll() {
        return (credential, context) -> Access.unauthorized();
    }
}
