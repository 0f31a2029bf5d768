package dev.scalaapi.runtime.internal.client.auth;

import dev.scalaapi.runtime.support.Scheme;
import dev.scalaapi.runtime.support.Security;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A client's credentials, checked against the spec's security schemes. */
public final class CredentialSelector {
    private static final Set<Scheme.Kind> KEY_KINDS =
            Set.of(Scheme.Kind.API_KEY_HEADER, Scheme.Kind.API_KEY_QUERY, Scheme.Kind.API_KEY_COOKIE);

    private final Map<String, Scheme> schemes = new LinkedHashMap<>();
    private final Map<String, PlacedCredential> byScheme = new HashMap<>();
    private final List<PlacedCredential> forAll = new ArrayList<>();

    /**
     * The credentials of one operation.
     *
     * @param missingSchemes the schemes that it asks for, in words, if they are not all set; else empty
     */
    public record Selection(List<PlacedCredential> placed, String missingSchemes) {}

    public CredentialSelector(List<Scheme> declared, Map<String, Secret> secretsByScheme, List<Secret> secretsForAll) {
        declared.forEach(scheme -> schemes.put(scheme.name(), scheme));
        secretsByScheme.forEach((name, secret) -> byScheme.put(name, PlacedCredential.of(secret, scheme(name))));
        List<Scheme> keys = declared.stream()
                .filter(scheme -> KEY_KINDS.contains(scheme.kind()))
                .toList();
        for (Secret secret : secretsForAll) {
            boolean placeIsEvident = secret.kind() == Secret.Kind.API_KEY && keys.size() == 1;
            // The latest comes first, and so wins where two have the same place.
            forAll.add(0, placeIsEvident ? PlacedCredential.of(secret, keys.get(0)) : PlacedCredential.of(secret));
        }
    }

    private Scheme scheme(String name) {
        Scheme scheme = schemes.get(name);
        if (scheme == null) {
            throw new IllegalArgumentException("the spec has no security scheme called " + name + "; "
                    + (schemes.isEmpty()
                            ? "it has none, so set the credentials without a name"
                            : "it has " + String.join(", ", schemes.keySet())));
        }
        return scheme;
    }

    /**
     * Takes the first alternative whose schemes are all set. If there is none, the call goes out with as much as
     * there is: a hook or a proxy may add the rest, and it is for the server to refuse.
     */
    public Selection select(List<Security> alternatives) {
        Optional<Security> complete = alternatives.stream()
                .filter(each -> !credentialsOf(each).isEmpty() && isSatisfied(each))
                .findFirst();
        boolean satisfied = alternatives.isEmpty() || alternatives.stream().anyMatch(this::isSatisfied);
        List<PlacedCredential> credentials = new ArrayList<>();
        complete.or(() -> satisfied
                        ? Optional.empty()
                        : alternatives.stream()
                                .max(Comparator.comparing(
                                        each -> credentialsOf(each).size())))
                .ifPresent(chosen -> credentials.addAll(credentialsOf(chosen)));
        List<String> scopes = alternatives.stream()
                .flatMap(each -> each.scopesByScheme().values().stream())
                .filter(listed -> !listed.isEmpty())
                .findFirst()
                .orElse(List.of());
        forAll.forEach(credential -> credentials.add(credential.forScopes(scopes)));
        return new Selection(List.copyOf(credentials), satisfied || !forAll.isEmpty() ? "" : inWords(alternatives));
    }

    private boolean isSatisfied(Security alternative) {
        return alternative.scopesByScheme().keySet().stream().allMatch(name -> {
            Scheme scheme = schemes.get(name);
            return byScheme.containsKey(name) || (scheme != null && scheme.kind() == Scheme.Kind.MUTUAL_TLS);
        });
    }

    private List<PlacedCredential> credentialsOf(Security alternative) {
        List<PlacedCredential> credentials = new ArrayList<>();
        alternative.scopesByScheme().forEach((name, scopes) -> {
            PlacedCredential credential = byScheme.get(name);
            if (credential != null) {
                credentials.add(credential.forScopes(scopes));
            }
        });
        return credentials;
    }

    private static String inWords(List<Security> alternatives) {
        return alternatives.stream()
                .map(each -> String.join(" and ", each.scopesByScheme().keySet()))
                .collect(Collectors.joining(", or "));
    }
}
