package dev.scalaapi.processor.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.SecurityScheme;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Xml;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What of OpenAPI 3.2 only the model shows. */
class ThreeTwoModelTest {
    @Test
    void holdsTheXmlObjectsOfSchemasPropertiesAndItems() {
        Api api = Specs.read("""
                openapi: 3.2.0
                components:
                  schemas:
                    Pet:
                      xml: {name: pet, namespace: 'urn:pets', prefix: p}
                      properties:
                        id: {type: string, xml: {attribute: true}}
                        story: {type: string, xml: {nodeType: cdata}}
                        toys: {type: array, xml: {wrapped: true}, items: {type: string, xml: {name: toy}}}
                        age: {type: integer}
                """);
        ObjectModel pet = (ObjectModel) api.model(new ModelId("Pet"));

        assertThat(pet.meta().xml()).isEqualTo(new Xml("pet", "urn:pets", "p", null, null));
        assertThat(pet.properties().stream().map(property -> property.meta().xml()))
                .containsExactly(
                        new Xml("", "", "", Xml.NodeType.ATTRIBUTE, null),
                        new Xml("", "", "", Xml.NodeType.CDATA, null),
                        new Xml("", "", "", Xml.NodeType.ELEMENT, new Xml("toy", "", "", null, null)),
                        Xml.NONE);
    }

    @Test
    void holdsTheDeviceFlowServerNamesAndTheTagHierarchy() {
        Api api = Specs.read("""
                openapi: 3.2.0
                servers: [{url: /, name: local}]
                tags: [{name: a}, {name: b, parent: a}, {name: c, parent: b, summary: Sea, kind: nav}]
                paths: {/c: {get: {tags: [c]}}}
                components:
                  securitySchemes:
                    tv:
                      type: oauth2
                      oauth2MetadataUrl: /metadata
                      flows: {deviceAuthorization: {deviceAuthorizationUrl: /device, tokenUrl: /token, scopes: {}}}
                """);
        SecurityScheme scheme = api.securitySchemes().get(0);
        Tag tag = api.tags().get(0);

        assertThat(List.of(scheme.deviceAuthorizationUrl(), scheme.tokenUrl(), scheme.metadataUrl()))
                .containsExactly("/device", "/token", "/metadata");
        assertThat(api.servers().get(0).name()).isEqualTo("local");
        assertThat(List.of(tag.summary(), tag.kind(), tag.ancestors()))
                .containsExactly("Sea", "nav", List.of("b", "a"));
    }

    @Test
    void readsALaterMinorVersionAsTheLatestWithAWarning() {
        Problems problems = new Problems();

        assertThat(SpecVersion.of(Specs.parse("openapi: 3.10.1"), problems)).contains(SpecVersion.OPENAPI_3_2);
        assertThat(problems.all().stream().map(Problem::message))
                .containsExactly("version 3.10.1 is newer than 3.2, and is read as 3.2");
        assertThat(problems.hasErrors()).isFalse();
    }
}
