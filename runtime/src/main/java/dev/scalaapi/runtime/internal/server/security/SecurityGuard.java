package dev.scalaapi.runtime.internal.server.security;

import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.exchange.StartFailure;
import dev.scalaapi.runtime.internal.text.ExactText;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.server.Access;
import dev.scalaapi.runtime.server.Authenticator;
import dev.scalaapi.runtime.server.Credential;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.Scheme;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets a request through if it meets one of the operation's security requirements. */
public final class SecurityGuard {
    private static final String BEARER = "Bearer";

    private final List<List<Check>> alternatives;
    private final boolean allowsAnonymous;
    private final String realm;

    private record Check(Scheme scheme, List<String> scopes, Authenticator authenticator) {}

    public SecurityGuard(ApiInfo api, Operation operation, Map<String, Authenticator> authenticators) {
        List<List<Check>> all = operation.security().stream()
                .map(security -> security.scopesByScheme().entrySet().stream()
                        .map(entry -> new Check(
                                scheme(api, entry.getKey()),
                                entry.getValue(),
                                Objects.requireNonNull(authenticators.get(entry.getKey()))))
                        .toList())
                .toList();
        alternatives = all.stream().filter(checks -> !checks.isEmpty()).toList();
        allowsAnonymous = alternatives.size() < all.size();
        realm = quotable(api.title());
    }

    private static String quotable(String text) {
        return text.replaceAll("[^ !#-\\[\\]-~]", "");
    }

    private static Scheme scheme(ApiInfo api, String name) {
        return api.schemes().stream()
                .filter(scheme -> scheme.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static void requireAuthenticators(ServerSettings settings) {
        Map<String, Operation> missing = new LinkedHashMap<>();
        settings.routes.stream()
                .filter(routes -> routes.kind() != RouteTable.Kind.MOCK)
                .flatMap(routes -> routes.operations().operationsByName().values().stream())
                .forEach(operation -> operation.security().stream()
                        .flatMap(security -> security.scopesByScheme().keySet().stream())
                        .filter(name -> !settings.authenticators.containsKey(name))
                        .forEach(name -> missing.putIfAbsent(name, operation)));
        if (!missing.isEmpty()) {
            StringBuilder message = new StringBuilder();
            missing.forEach((name, operation) -> message.append("The security scheme ")
                    .append(JsonPaths.quote(name))
                    .append(" has no authenticator, and ")
                    .append(operation)
                    .append(" needs it.\n"));
            throw new StartFailure(message + "Call authenticator(scheme, ...) on the ApiServer.Builder, which a main"
                    + " passes to your ServerSetup. For a scheme that you do not offer, give"
                    + " Authenticator.rejectAll().");
        }
    }

    /** Sets the request's principals, or throws. Wrong credentials are refused even where none are needed. */
    public void admit(ActiveRequest request) throws Exception {
        Map<String, Access> asked = new HashMap<>();
        boolean forbidden = false;
        Set<String> wantedScopes = new LinkedHashSet<>();
        Set<String> refused = new HashSet<>();
        for (List<Check> checks : alternatives) {
            List<Object> principals = new ArrayList<>();
            boolean known = true;
            String shortOfScope = null;
            for (Check check : checks) {
                Access access = known ? ask(check, request, asked) : null;
                if (access == null || (access.principal().isEmpty() && !access.isForbidden())) {
                    known = false;
                    if (access != null) {
                        refused.add(challenge(check.scheme()));
                    }
                } else if (access.isForbidden()) {
                    if (challenge(check.scheme()).equals(BEARER)) {
                        shortOfScope = challengeWith(BEARER, "insufficient_scope");
                    }
                } else if (access.scopes().containsAll(check.scopes())) {
                    access.principal().ifPresent(principals::add);
                } else {
                    shortOfScope = scopeChallenge(check);
                }
            }
            if (principals.size() == checks.size()) {
                request.setPrincipals(principals);
                return;
            }
            forbidden |= known;
            if (known && shortOfScope != null) {
                wantedScopes.add(shortOfScope);
            }
        }
        if (forbidden) {
            Reply reply = ProblemJson.of(403, "The credentials do not allow this operation.");
            for (String challenge : wantedScopes) {
                reply = reply.withHeader("WWW-Authenticate", challenge);
            }
            throw new ErrorReply(reply);
        } else if (!refused.isEmpty() || !allowsAnonymous) {
            throw unauthorized(refused);
        }
    }

    /** Null if the request has no credentials for the scheme. Each authenticator is asked at most once. */
    private static @Nullable Access ask(Check check, ActiveRequest request, Map<String, Access> asked)
            throws Exception {
        Access access = asked.get(check.scheme().name());
        if (access != null) {
            return access;
        }
        Credential credential;
        try {
            credential = credential(check.scheme(), request);
        } catch (IllegalArgumentException malformed) {
            return Access.unauthorized();
        }
        if (credential == null) {
            return null;
        }
        access = Objects.requireNonNull(
                check.authenticator().authenticate(credential, request), "an authenticator gave null");
        asked.put(check.scheme().name(), access);
        return access;
    }

    private static @Nullable Credential credential(Scheme scheme, ActiveRequest request) {
        if (scheme.kind() == Scheme.Kind.MUTUAL_TLS) {
            return Credential.of("");
        }
        String secret = switch (scheme.kind()) {
            case API_KEY_HEADER -> request.exchange.header(scheme.key());
            case API_KEY_QUERY -> first(request.queryPairs(), scheme.key());
            case API_KEY_COOKIE -> cookie(request, scheme.key());
            default -> authorization(request, challenge(scheme) + " ");
        };
        if (secret == null || secret.isEmpty()) {
            return null;
        } else if (scheme.kind() != Scheme.Kind.BASIC) {
            return Credential.of(secret);
        }
        String[] pair = ExactText.of(Base64.getDecoder().decode(secret), StandardCharsets.UTF_8)
                .split(":", 2);
        return Credential.basic(pair[0], pair.length < 2 ? "" : pair[1]);
    }

    private static @Nullable String first(RawFields pairs, String name) {
        return pairs.named(name).stream().findFirst().map(RawValue::text).orElse(null);
    }

    /** A client sends such a key as it was issued, so what looks like an escape is none. */
    private static @Nullable String cookie(ActiveRequest request, String name) {
        return request.cookies().named(name).stream()
                .findFirst()
                .map(value -> ((RawValue.Text) value).raw())
                .orElse(null);
    }

    private static @Nullable String authorization(ActiveRequest request, String prefix) {
        String header = request.exchange.header("Authorization");
        return header != null && header.regionMatches(true, 0, prefix, 0, prefix.length())
                ? header.substring(prefix.length()).strip()
                : null;
    }

    private static String challenge(Scheme scheme) {
        return switch (scheme.kind()) {
            case BASIC -> "Basic";
            case BEARER, OAUTH2 -> BEARER;
            case OTHER_HTTP -> scheme.key();
            case MUTUAL_TLS -> "Certificate";
            case API_KEY_HEADER, API_KEY_QUERY, API_KEY_COOKIE -> "ApiKey";
        };
    }

    /** Tells a client which token to get, as RFC 6750 asks. */
    private String scopeChallenge(Check check) {
        return challengeWith(challenge(check.scheme()), "insufficient_scope") + ", scope=\""
                + quotable(String.join(" ", check.scopes())) + "\"";
    }

    private String challengeWith(String challenge, @Nullable String error) {
        return challenge + " realm=\"" + realm + "\"" + (error == null ? "" : ", error=\"" + error + "\"");
    }

    /** {@code refused} has the challenges of the credentials that were sent in vain. */
    private ErrorReply unauthorized(Set<String> refused) {
        Reply reply =
                ProblemJson.of(401, refused.isEmpty() ? "Credentials are missing." : "The credentials are not valid.");
        for (String challenge : alternatives.stream()
                .flatMap(List::stream)
                .map(check -> challenge(check.scheme()))
                .distinct()
                .toList()) {
            boolean isBadToken = challenge.equals(BEARER) && refused.contains(BEARER);
            reply = reply.withHeader("WWW-Authenticate", challengeWith(challenge, isBadToken ? "invalid_token" : null));
        }
        return new ErrorReply(reply);
    }
}
