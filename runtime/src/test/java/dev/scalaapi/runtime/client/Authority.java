package dev.scalaapi.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A private authority and what it has signed, by name, as PEM. */
final class Authority {
    private static final String PASSWORD = "for-tests";

    private final KeyStore store;

    Authority(Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        issue(file, "root", "EC -ext bc:c");
        issue(file, "middle", "EC -ext bc:c -signer root");
        issue(file, "server", "EC -ext san=ip:127.0.0.1 -signer root");
        issue(file, "rsa", "RSA -keysize 2048 -signer root");
        issue(file, "ec", "EC -groupname secp521r1 -signer middle");
        issue(file, "ed", "Ed25519 -signer root");
        issue(file, "stranger", "RSA -keysize 2048");
        store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    }

    private static void issue(Path file, String name, String options) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> command = new ArrayList<>(List.of(keytool, "-keystore", file.toString(), "-storepass", PASSWORD));
        String rest = "-J-XX:TieredStopAtLevel=1 -genkeypair -alias %s -dname CN=%s -keyalg %s";
        command.addAll(List.of(rest.formatted(name, name, options).split(" ")));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    String certificates(String... names) throws GeneralSecurityException {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            text.append(pem("CERTIFICATE", store.getCertificate(name).getEncoded()));
        }
        return text.toString();
    }

    /** PKCS#8 is a version, an algorithm, and then the key as PKCS#1 or SEC1 has it. */
    String key(String name, String label) throws GeneralSecurityException {
        byte[] pkcs8 = store.getKey(name, PASSWORD.toCharArray()).getEncoded();
        int algorithm = contentAt(pkcs8, 0) + 3;
        int inner = contentAt(pkcs8, algorithm + 2 + pkcs8[algorithm + 1]);
        return pem(label, label.matches("(RSA|EC) .*") ? Arrays.copyOfRange(pkcs8, inner, pkcs8.length) : pkcs8);
    }

    private static int contentAt(byte[] der, int element) {
        return element + 2 + Math.max(0, (der[element + 1] & 0xff) - 0x80);
    }

    static String pem(String label, byte[] bytes) {
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(bytes), label);
    }

    /** For 127.0.0.1. It trusts the root alone. */
    SSLContext serverContext() throws Exception {
        KeyStore own = KeyStore.getInstance("PKCS12");
        own.load(null, null);
        char[] password = PASSWORD.toCharArray();
        own.setKeyEntry("server", store.getKey("server", password), password, store.getCertificateChain("server"));
        own.setCertificateEntry("root", store.getCertificate("root"));
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(own, password);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(own);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }
}
