package dev.scalaapi.tests.real;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.list;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.TransportException;
import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The code of docs/kubernetes.md and whole jobs in both languages, against kube-apiserver and from its own spec. */
@Tag("tools")
class KubernetesTest {
    private static final Path PAGE = Path.of("../docs/kubernetes.md");
    private static final String SCALA = "KubernetesCalls";
    private static final String JAVA = "JavaKubernetesCalls";
    private static final String MORE_OPERATIONS = """
            operations = {"createCoreV1Namespace", "createCoreV1NamespacedConfigMap", "deleteCoreV1NamespacedConfigMap",
            "createCoordinationV1NamespacedLease", "listCoordinationV1NamespacedLease",""";

    private static Sandbox sandbox;
    private static Kubernetes server;
    private static GeneratedProject project;
    private static ClientConfig admin;

    private final String namespace = UUID.randomUUID().toString();

    @BeforeAll
    static void start() throws Throwable {
        sandbox = new Sandbox();
        server = new Kubernetes(sandbox);
        String annotation = DocSnippets.with(PAGE, "@GenerateScalaApi");
        String controller = DocSnippets.with(PAGE, "class KeyCounter");
        String scala = Models.resource("real/KubernetesCalls.scala");
        String java = Models.resource("real/JavaKubernetesCalls.java");
        assertThat(DocSnippets.missingFrom(PAGE, annotation + controller + scala + java))
                .isEmpty();
        project = UserProject.withSpec("kubernetes.json", server.spec())
                .java(UserProject.PACKAGE + ".package-info", "package " + UserProject.PACKAGE + ";")
                .java("com.acme.k8s.package-info", annotation.replace("operations = {", MORE_OPERATIONS))
                .java("com.acme.Times", DocSnippets.with(PAGE.resolveSibling("scalars.md"), "interface Times"))
                .java(JAVA, java)
                .scala(SCALA, scala)
                .scala("KeyCounter", controller)
                .scala("ControllerRun", Models.resource("real/ControllerRun.scala"))
                .build();
        assertThat(project.warnings()).isEmpty();
        admin = (ClientConfig) Objects.requireNonNull(project.call(SCALA, "connect", server.url, sandbox.folder));
    }

    @AfterAll
    static void stop() throws IOException {
        sandbox.close();
    }

    @BeforeEach
    void createNamespace() throws Throwable {
        project.call(SCALA, "createNamespace", admin, namespace);
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void aListComesInPagesAndResumesAsItWas(String program) throws Throwable {
        assertThat(call(program, "pages")).isEqualTo("ab,cd,e cde abcdef");
    }

    @Test
    void aListThatExpiresHalfWayFails() throws Throwable {
        Consumer<String> compact = server::compact;

        assertThat(project.call(SCALA, "expiredPages", admin, namespace, compact))
                .isEqualTo("410 Expired");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void aWatchGivesEachChangeAsItHappensAndFailsIfItIsTooOld(String program) throws Throwable {
        assertThat(call(program, "watch")).isEqualTo("ADDED a, MODIFIED aü, DELETED aü, 410 Expired");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void aStrategicPatchMergesTheListThatAPlainOneReplaces(String program) throws Throwable {
        assertThat(call(program, "patch")).isEqualTo("x/1 x/1+x/2 x/3");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void failuresDecodeThoughTheSpecDeclaresNone(String program) throws Throwable {
        assertThat(call(program, "failures")).isEqualTo("404 NotFound, 409 AlreadyExists, 422 Invalid");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void aLeaseIsReadChangedAndWrittenUnlessItIsStale(String program) throws Throwable {
        assertThat(call(program, "lease")).isEqualTo("03:04 03:04:05 03:04:05.120 02:04:05.123456 409 Conflict");
    }

    @Test
    void aLeaseNeedsTheRecipe() {
        ClientConfig withoutZeros = admin.withRequestHook(request ->
                request.withBody(Binary.utf8(request.body().orElseThrow().text().replace(".000000Z", "Z"))));

        assertThatThrownBy(() -> project.call(JAVA, "lease", withoutZeros, namespace))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("parsing time");
    }

    @Test
    void theControllerOutlastsConflictsDeletionsAndOldVersions() throws Throwable {
        assertThat(call("ControllerRun", "run"))
                .asInstanceOf(list(String.class))
                .filteredOn(line -> !line.matches("PATCH map\\d+ 200"))
                .startsWith(
                        "GET configmaps 200",
                        "PATCH contested 409",
                        "GET contested 200",
                        "PATCH contested 200",
                        "PATCH doomed 404",
                        "GET configmaps 200",
                        // Its only event is the 410.
                        "watch 200",
                        "GET configmaps 200",
                        "GET configmaps 200",
                        "watch 200")
                .containsOnlyOnce("PATCH between 200")
                .filteredOn("GET configmaps 200"::equals)
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"admin, RSA PRIVATE KEY", "ec, EC PRIVATE KEY", "ed, PRIVATE KEY"})
    void eachKeyOfOpensslLogsInAsAKubeconfigHoldsIt(String client, String label) throws Throwable {
        ClientConfig config = ClientConfig.defaults()
                .withBaseUrl(server.url)
                .withClientCertificate(data(client + ".crt"), data(client + ".key"))
                .withTrustedCertificates(data("ca.crt"));

        assertThat(Folders.read(sandbox.folder.resolve(client + ".key"))).contains("BEGIN " + label);
        assertThat(project.call(JAVA, "failures", config, namespace)).asString().startsWith("404 NotFound");
    }

    @Test
    void bothCertificatesAreNeeded() {
        ClientConfig plain = ClientConfig.defaults().withBaseUrl(server.url);

        assertThatThrownBy(() -> project.call(JAVA, "pages", plain, namespace)).isInstanceOf(TransportException.class);
        assertThatThrownBy(() -> project.call(JAVA, "pages", plain.withTrustedCertificates(data("ca.crt")), namespace))
                .hasMessageContaining("system:anonymous");
    }

    /** Nothing that the server sends may need a repair. */
    private @Nullable Object call(String program, String method) throws Throwable {
        List<Object> deviations = new CopyOnWriteArrayList<>();
        Object result = project.call(program, method, admin.withDeviationListener(deviations::add), namespace);
        assertThat(deviations).isEmpty();
        return result;
    }

    private static String data(String file) {
        return Base64.getEncoder()
                .encodeToString(Folders.read(sandbox.folder.resolve(file)).getBytes(UTF_8));
    }
}
