package dev.scalaapi.spring;

import dev.scalaapi.runtime.server.Reply;
import org.jspecify.annotations.Nullable;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;

/** What Spring Security throws out of a handler. Call these methods only if the application has it. */
final class SecurityRefusals {
    /** Holds the exception until the reply is about to be sent. */
    static final String ATTRIBUTE = "dev.scalaapi.spring.securityRefusal";

    private SecurityRefusals() {}

    /** Null if the failure is not Spring Security's. */
    static @Nullable Reply replyTo(Throwable failure) {
        if (failure instanceof AuthenticationException
                || (failure instanceof AccessDeniedException && isForEntryPoint(failure))) {
            return Reply.problem(401, "Credentials are missing or not valid.");
        }
        return failure instanceof AccessDeniedException ? Reply.problem(403, "Access is denied.") : null;
    }

    /**
     * Whether Spring Security's filters would ask the caller to log in, with a challenge or a redirect that only they know.
     * Where they have not run, there is no user, not even an anonymous one.
     */
    static boolean isForEntryPoint(Throwable failure) {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        return user != null
                && (failure instanceof AuthenticationException
                        || !new AuthenticationTrustResolverImpl().isFullyAuthenticated(user));
    }
}
