package dev.scalaapi.runtime.internal.client.tls;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The blocks of a PEM file or text. It may hold a private key, so no message quotes more than a block's label. */
public final class Pem {
    private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,40})-----");

    private final String name;
    private final String adviceIfNone;
    private final List<Block> blocks = new ArrayList<>();

    /** No record, whose {@code toString} would show the text. */
    static final class Block {
        final String label;
        final String text;

        private Block(String label, String text) {
            this.label = label;
            this.text = text;
        }
    }

    private Pem(String name, String text, String adviceIfNone) {
        this.name = name;
        this.adviceIfNone = text.isBlank() ? "it is empty" : adviceIfNone;
        Matcher begin = BEGIN.matcher(text);
        while (begin.find()) {
            String label = begin.group(1);
            int end = text.indexOf("-----END " + label + "-----", begin.end());
            if (end < 0 || text.indexOf("-----", begin.end()) < end) {
                throw fault("has a " + label + " that is cut off");
            }
            blocks.add(new Block(label, text.substring(begin.end(), end)));
        }
    }

    public static Pem read(Path file) {
        try {
            String text = Files.readString(file, StandardCharsets.ISO_8859_1);
            return new Pem(file.toString(), text, "it is not PEM, which has a line that starts with -----BEGIN");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }

    /** Takes PEM, or PEM in base64, as configuration files often hold it. */
    public static Pem of(String name, String text) {
        return new Pem(name, unwrapped(text), "it is neither PEM nor PEM in base64. To name a file, pass a Path");
    }

    private static String unwrapped(String text) {
        try {
            return new String(base64(text), StandardCharsets.ISO_8859_1);
        } catch (IllegalArgumentException notBase64) {
            return text;
        }
    }

    private static byte[] base64(String text) {
        return Base64.getDecoder().decode(text.replaceAll("\\s", ""));
    }

    /** At least one, in their order. */
    List<X509Certificate> certificates() {
        List<X509Certificate> found = new ArrayList<>();
        for (Block block : blocks("CERTIFICATE", "certificate")) {
            try {
                found.add((X509Certificate) CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(bytesOf(block))));
            } catch (CertificateException e) {
                throw new IllegalArgumentException(
                        name + " has a certificate that cannot be read, number " + (found.size() + 1), e);
            }
        }
        return found;
    }

    /** The blocks whose label matches, which must be at least one. */
    List<Block> blocks(String labels, String inWords) {
        List<Block> found =
                blocks.stream().filter(block -> block.label.matches(labels)).toList();
        if (found.isEmpty()) {
            String others = blocks.stream().map(block -> block.label).distinct().collect(Collectors.joining(", "));
            throw fault("has no " + inWords + ": " + (blocks.isEmpty() ? adviceIfNone : "it has only " + others));
        }
        return found;
    }

    byte[] bytesOf(Block block) {
        try {
            return base64(block.text);
        } catch (IllegalArgumentException e) {
            throw fault("has a " + block.label + " that is not base64");
        }
    }

    IllegalArgumentException fault(String what) {
        return new IllegalArgumentException(name + " " + what);
    }

    @Override
    public String toString() {
        return name;
    }
}
