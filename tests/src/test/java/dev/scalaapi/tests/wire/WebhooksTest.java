package dev.scalaapi.tests.wire;

import static dev.scalaapi.tests.wire.ScalaChecks.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Webhooks and callbacks, from the generated senders to the generated handlers. */
class WebhooksTest {
    private static final String SPEC = resource("hooks.yaml");

    @TestFactory
    Stream<DynamicTest> overLoopback() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec("hooks.yaml", SPEC)
                .java("com.acme.demo.JavaParcels", resource("JavaParcels.java.txt"))
                .scala("Loopback", resource("Loopback.scala"))
                .scala("WebhookChecks", resource("WebhookChecks.scala"))
                .build();
        assertThat(project.warnings()).isEmpty();
        return ScalaChecks.of(project, "WebhookChecks");
    }

    @Test
    void aSelectionKeepsItsWebhooksAndTheCallbacksOfItsOperations() {
        GeneratedProject project = generate(SPEC, "tags = \"parcels\", operations = \"changeOrder\"");

        assertThat(project.file("server/WebhookHandler.scala"))
                .contains("onShipped")
                .doesNotContain("lost");
        assertThat(project.file("api/CallbackSender.scala"))
                .contains("def paid")
                .doesNotContain("onPacked");
        assertThat(project.files()).doesNotContainKey("com/acme/demo/model/LostRequest.scala");
    }

    @Test
    void aServerAloneHasSendersAndMocksNoWebhook() {
        assertThat(generate(SPEC, "client = false, server = true").files())
                .containsKeys("com/acme/demo/api/WebhookSender.scala", "com/acme/demo/javadsl/api/CallbackSender.java")
                .doesNotContainKeys("com/acme/demo/api/DefaultApi.scala", "com/acme/demo/server/WebhookApiMain.scala");
    }

    @Test
    void aWebhookRenamesNoModelAndItsFaultsStopNoBuild() {
        GeneratedProject project = generate("""
                openapi: 3.1.0
                info: {title: Shop, version: '1'}
                webhooks:
                  order:
                    post:
                      requestBody: {content: {application/json: {schema: {properties: {hook: {$ref: '#/nothing'}}}}}}
                paths:
                  /orders:
                    post:
                      operationId: order
                      requestBody: {content: {application/json: {schema: {properties: {own: {type: string}}}}}}
                """, "");

        assertThat(project.file("model/OrderRequest.scala")).contains("own");
        assertThat(project.file("model/WebhookOrderRequest.scala")).contains("hook");
        assertThat(project.warnings()).singleElement().asString().contains("#/nothing");
    }

    private static GeneratedProject generate(String spec, String elements) {
        return UserProject.withSpec("hooks.yaml", spec)
                .elements(elements)
                .generate()
                .assertCompiled();
    }
}
