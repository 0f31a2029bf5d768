package dev.scalaapi.tests.real;

import dev.scalaapi.runtime.client.ClientConfig;
import java.io.IOException;
import java.nio.file.Path;

/** kube-apiserver and its etcd on loopback. A client is known by its certificate alone. */
final class Kubernetes {
    private final Sandbox sandbox;
    private final String etcd;
    final String url;

    Kubernetes(Sandbox sandbox) throws IOException, InterruptedException {
        this.sandbox = sandbox;
        // The keys are in PKCS#1 as from kubeadm, in SEC1 as from k3s, and in PKCS#8.
        sandbox.run("openssl genrsa -traditional -out admin.key 2048");
        sandbox.run("openssl ecparam -genkey -name prime256v1 -out ec.key");
        sandbox.run("openssl genpkey -algorithm ed25519 -out ed.key");
        sandbox.run("openssl genrsa -out server.key 2048");
        sandbox.run("openssl req -x509 -newkey rsa:2048 -noenc -keyout ca.key -subj /CN=ca -out ca.crt");
        sign("server", "/CN=server -addext subjectAltName=IP:127.0.0.1");
        for (String client : new String[] {"admin", "ec", "ed"}) {
            sign(client, "/O=system:masters/CN=" + client);
        }

        int[] ports = Sandbox.freePorts(3);
        etcd = "http://127.0.0.1:" + ports[0];
        String peer = "http://127.0.0.1:" + ports[1];
        url = "https://127.0.0.1:" + ports[2];
        sandbox.start("", """
                %s --data-dir etcd --listen-client-urls %2$s --advertise-client-urls %2$s
                --listen-peer-urls %3$s --initial-advertise-peer-urls %3$s --initial-cluster default=%3$s
                """, Sandbox.program("etcd"), etcd, peer);
        sandbox.await(() -> Sandbox.get(ClientConfig.defaults(), etcd + "/health"));
        // The server's caches then start after version 1, so a watch from there is always too old.
        for (int i = 0; i < 3; i++) {
            sandbox.run("%s --endpoints %s put age %s", Sandbox.program("etcdctl"), etcd, i);
        }
        // Leases are not cached, so that what etcd forgets of them is gone at once.
        sandbox.start("", """
                %s --etcd-servers=%s --bind-address=127.0.0.1 --advertise-address=127.0.0.1 --secure-port=%s
                --endpoint-reconciler-type=none --authorization-mode=RBAC --client-ca-file=ca.crt
                --tls-cert-file=server.crt --tls-private-key-file=server.key --service-account-issuer=%s
                --service-account-key-file=server.key --service-account-signing-key-file=server.key
                --watch-cache-sizes=leases.coordination.k8s.io#0
                """, Sandbox.program("kube-apiserver"), etcd, ports[2], url);
        sandbox.await(() -> Sandbox.get(config("admin"), url + "/readyz"));
        sandbox.await(() -> Sandbox.get(config("admin"), url + "/api/v1/namespaces/default"));
    }

    private void sign(String name, String subject) {
        sandbox.run(
                "openssl req -x509 -CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE"
                        + " -key %1$s.key -out %1$s.crt -subj " + subject,
                name);
    }

    /** Holds {@code ca.crt}, and a certificate and a key for each client. */
    Path folder() {
        return sandbox.folder;
    }

    ClientConfig config(String client) {
        return ClientConfig.defaults()
                .withBaseUrl(url)
                .withTrustedCertificates(folder().resolve("ca.crt"))
                .withClientCertificate(folder().resolve(client + ".crt"), folder().resolve(client + ".key"));
    }

    String spec() throws InterruptedException {
        return sandbox.await(() -> Sandbox.get(config("admin"), url + "/openapi/v2"));
    }

    /** Makes etcd forget all before this resource version, as it does every few minutes. */
    void compact(String resourceVersion) {
        sandbox.run("%s --endpoints %s compact --physical %s", Sandbox.program("etcdctl"), etcd, resourceVersion);
    }
}
