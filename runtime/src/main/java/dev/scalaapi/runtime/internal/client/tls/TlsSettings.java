package dev.scalaapi.runtime.internal.client.tls;

import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.jdk.TlsTransports;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Whom a client trusts, and who it is. Copies of a configuration hold the same instance, and so share its connections. */
public final class TlsSettings {
    /** As the JVM is set up. */
    public static final TlsSettings DEFAULT = new TlsSettings(List.of(), null);

    private final List<X509Certificate> trusted;
    private final @Nullable ClientCertificate certificate;
    private final TlsSettings anonymous;
    private volatile @Nullable Transport transport;

    private TlsSettings(List<X509Certificate> trusted, @Nullable ClientCertificate certificate) {
        this.trusted = trusted;
        this.certificate = certificate;
        this.anonymous = certificate == null ? this : new TlsSettings(trusted, null);
    }

    public TlsSettings trusting(Pem certificates) {
        return new TlsSettings(certificates.certificates(), certificate);
    }

    public TlsSettings showing(Pem certificates, Pem key) {
        return new TlsSettings(trusted, new ClientCertificate(certificates, key));
    }

    /** The same without the client's certificate. */
    public TlsSettings anonymous() {
        return anonymous;
    }

    public boolean isDefault() {
        return trusted.isEmpty() && certificate == null;
    }

    /** Made at the first call, since it has a thread and most instances are only a step to another. */
    public Transport transport() {
        Transport made = isDefault() ? Transport.shared() : transport;
        return made != null ? made : makeTransport();
    }

    private synchronized Transport makeTransport() {
        if (transport == null) {
            try {
                SSLContext context = SSLContext.getInstance("TLS");
                context.init(certificate == null ? null : new KeyManager[] {certificate}, trustManagers(), null);
                transport = TlsTransports.with(context);
            } catch (GeneralSecurityException | IOException e) {
                throw new IllegalStateException("this JVM cannot set up TLS: " + e.getMessage(), e);
            }
        }
        return transport;
    }

    private TrustManager[] trustManagers() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (X509Certificate each : trusted) {
            store.setCertificateEntry("trusted-" + store.size(), each);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(trusted.isEmpty() ? null : store);
        return factory.getTrustManagers();
    }
}
