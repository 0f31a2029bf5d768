package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.client.Transport;
import java.net.http.HttpClient;
import javax.net.ssl.SSLContext;

/** Transports that differ from the default one only in their certificates. */
public final class TlsTransports {
    private TlsTransports() {}

    public static Transport with(SSLContext context) {
        HttpClient usual = SharedClient.get();
        HttpClient.Builder own =
                HttpClient.newBuilder().version(usual.version()).sslContext(context);
        usual.connectTimeout().ifPresent(own::connectTimeout);
        usual.executor().ifPresent(own::executor);
        usual.proxy().ifPresent(own::proxy);
        return JdkTransport.of(own.build());
    }
}
