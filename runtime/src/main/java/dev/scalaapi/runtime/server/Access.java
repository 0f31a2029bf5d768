package dev.scalaapi.runtime.server;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an {@link Authenticator} decides. */
public final class Access {
    private static final Access UNAUTHORIZED = new Access(null, Set.of(), false);
    private static final Access FORBIDDEN = new Access(null, Set.of(), true);

    private final @Nullable Object principal;
    private final Set<String> scopes;
    private final boolean forbidden;

    private Access(@Nullable Object principal, Set<String> scopes, boolean forbidden) {
        this.principal = principal;
        this.scopes = scopes;
        this.forbidden = forbidden;
    }

    /** The caller is known, and holds no scopes. The principal is any object of yours. */
    public static Access granted(Object principal) {
        return granted(principal, new String[0]);
    }

    /** The caller is known. If the operation needs a scope that is not among these, the answer is 403. */
    public static Access granted(Object principal, String... scopes) {
        return new Access(Objects.requireNonNull(principal, "principal"), Set.copyOf(Arrays.asList(scopes)), false);
    }

    /** The credentials are wrong: 401. */
    public static Access unauthorized() {
        return UNAUTHORIZED;
    }

    /** The caller is known, and may not do this: 403. */
    public static Access forbidden() {
        return FORBIDDEN;
    }

    /** Present if access is granted. */
    public Optional<Object> principal() {
        return Optional.ofNullable(principal);
    }

    public Set<String> scopes() {
        return scopes;
    }

    public boolean isForbidden() {
        return forbidden;
    }
}
