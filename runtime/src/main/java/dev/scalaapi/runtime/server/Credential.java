package dev.scalaapi.runtime.server;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

/** What a request shows for one security scheme. {@code toString} hides it. */
public final class Credential {
    private final String username;
    private final String secret;

    private Credential(String username, String secret) {
        this.username = username;
        this.secret = secret;
    }

    /** An API key or a token. */
    public static Credential of(String secret) {
        return new Credential("", secret);
    }

    public static Credential basic(String username, String password) {
        return new Credential(username, password);
    }

    /** The user of basic authentication; empty for other schemes. */
    public String username() {
        return username;
    }

    /** The API key, token or password; empty for mutual TLS. */
    public String secret() {
        return secret;
    }

    /** Compares the secret in a time that does not tell how much of it is right. */
    public boolean secretEquals(String expected) {
        return MessageDigest.isEqual(
                secret.getBytes(StandardCharsets.UTF_8), expected.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return "Credential(hidden)";
    }
}
