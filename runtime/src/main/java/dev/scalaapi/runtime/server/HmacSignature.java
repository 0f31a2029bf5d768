package dev.scalaapi.runtime.server;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The most common signature of a webhook: a header with a prefix and the HMAC of the body, in lower-case hex. */
public final class HmacSignature implements BodyCheck {
    private final String header;
    private final String prefix;
    private final SecretKeySpec key;

    private HmacSignature(String header, String prefix, SecretKeySpec key) {
        this.header = header;
        this.prefix = prefix;
        this.key = key;
    }

    /** The prefix may be empty, and the secret may not. */
    public static HmacSignature sha256(String header, String prefix, String secret) {
        return new HmacSignature(
                header, prefix, new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
    }

    /** The value of the header for this body. */
    public String sign(byte[] body) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            return prefix + HexFormat.of().formatHex(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this JVM has no " + key.getAlgorithm(), e);
        }
    }

    @Override
    public boolean allows(byte[] body, RequestContext context) {
        return MessageDigest.isEqual(
                sign(body).getBytes(StandardCharsets.UTF_8),
                context.headers().first(header).orElse("").getBytes(StandardCharsets.UTF_8));
    }
}
