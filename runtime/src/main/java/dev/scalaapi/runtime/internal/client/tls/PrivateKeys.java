package dev.scalaapi.runtime.internal.client.tls;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.List;

/** Reads the private key of a certificate. The JDK reads only PKCS#8, so PKCS#1 and SEC1 are wrapped in that. */
final class PrivateKeys {
    private static final int OCTET_STRING = 0x04;
    private static final int SEQUENCE = 0x30;
    private static final byte[] VERSION_0 = {2, 1, 0};

    private PrivateKeys() {}

    static PrivateKey read(Pem pem, X509Certificate certificate, Pem ofCertificate) {
        Pem.Block block = onlyKey(pem);
        PublicKey open = certificate.getPublicKey();
        byte[] bytes = pem.bytesOf(block);
        byte[] pkcs8 = block.label.equals("PRIVATE KEY")
                ? bytes
                : der(SEQUENCE, VERSION_0, algorithmOf(open), der(OCTET_STRING, bytes));
        String owner = "the first certificate in " + ofCertificate + " (" + certificate.getSubjectX500Principal() + ")";
        try {
            PrivateKey key =
                    KeyFactory.getInstance(open.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
            if (!arePair(key, open)) {
                throw pem.fault("is not the key of " + owner);
            }
            return key;
        } catch (InvalidKeySpecException e) {
            throw pem.fault("is not the key of " + owner + ": it is damaged, or no " + open.getAlgorithm() + " key");
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(
                    "this JVM cannot sign with the key in " + pem + ": " + e.getMessage(), e);
        }
    }

    private static Pem.Block onlyKey(Pem pem) {
        List<Pem.Block> keys = pem.blocks("(RSA |EC |ENCRYPTED )?PRIVATE KEY", "private key in PKCS#8, PKCS#1 or SEC1");
        if (keys.size() > 1) {
            throw pem.fault("has " + keys.size() + " private keys, but must have one");
        }
        Pem.Block key = keys.get(0);
        if (key.label.startsWith("ENCRYPTED") || key.text.contains("Proc-Type:")) {
            throw pem.fault("has an encrypted key. Decrypt it with `openssl pkey`, or load it into the SSLContext of an"
                    + " HttpClient for Transport.of");
        }
        return key;
    }

    /** With a wrong key, a handshake would only fail at the server, which does not say why. */
    private static boolean arePair(PrivateKey key, PublicKey open) throws GeneralSecurityException {
        if (key instanceof RSAKey one && open instanceof RSAKey other) {
            return one.getModulus().equals(other.getModulus());
        }
        Signature signature =
                Signature.getInstance(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : key.getAlgorithm());
        signature.initSign(key);
        signature.update(VERSION_0);
        byte[] signed = signature.sign();
        try {
            signature.initVerify(open);
            signature.update(VERSION_0);
            return signature.verify(signed);
        } catch (GeneralSecurityException ofAnotherCurve) {
            return false;
        }
    }

    /** The first element of a public key, which names the algorithm and the curve just as PKCS#8 does. */
    private static byte[] algorithmOf(PublicKey key) {
        ByteBuffer in = ByteBuffer.wrap(key.getEncoded());
        readHead(in);
        int start = in.position();
        int length = readHead(in);
        return Arrays.copyOfRange(in.array(), start, in.position() + length);
    }

    /** Passes the tag and the length of a DER element, and gives the length. */
    private static int readHead(ByteBuffer in) {
        in.get();
        int first = in.get() & 0xff;
        int length = first < 0x80 ? first : 0;
        for (int more = first - 0x80; more > 0; more--) {
            length = length << 8 | (in.get() & 0xff);
        }
        return length;
    }

    private static byte[] der(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        int lengthBytes = length < 0x80 ? 0 : Integer.BYTES - Integer.numberOfLeadingZeros(length) / 8;
        out.write(lengthBytes == 0 ? length : 0x80 + lengthBytes);
        for (int i = lengthBytes - 1; i >= 0; i--) {
            out.write(length >> (8 * i));
        }
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
