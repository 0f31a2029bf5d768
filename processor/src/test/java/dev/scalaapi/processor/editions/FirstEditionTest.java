package dev.scalaapi.processor.editions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.List;
import org.junit.jupiter.api.Test;

class FirstEditionTest {
    private static final String XML_BOTH_WAYS = """
            requestBody: {content: {application/xml: {schema: {properties: {text: {type: string}}}}}}
            responses: {'200': {content: {application/xml: {schema: {properties: {id: {type: string}}}}}}}
            """;

    @Test
    void oneFurtherMethodTypesXmlBothWays() {
        assertThat(variants(XML_BOTH_WAYS, Edition.FIRST)).containsExactly(new Operation.Variant("as xml", true));
        assertThat(variants(XML_BOTH_WAYS, Edition.SECOND)).isEmpty();
    }

    @Test
    void anInlineXmlRequestIsNamedAfterThatMethod() {
        Api api = read(XML_BOTH_WAYS, Edition.FIRST);
        Names names = Names.of(api, new String[0], Edition.FIRST, new Problems());

        assertThat(api.models().keySet().stream().map(names.classes()::simple))
                .containsExactlyInAnyOrder("AddNoteAsXmlRequest", "AddNoteAsXmlResponse");
    }

    @Test
    void onlyWhatTheOwnMethodHasUntypedIsForTheClientAlone() {
        String operation = """
                parameters: [{name: If-None-Match, in: header, schema: {type: string}}]
                requestBody:
                  content:
                    application/merge-patch+json: {schema: {properties: {text: {type: string}}}}
                    text/csv: {}
                responses: {'304': {}, '200': {}}
                """;

        assertThat(variants(operation, Edition.FIRST))
                .containsExactly(
                        new Operation.Variant("if modified", true),
                        new Operation.Variant("with csv", false),
                        new Operation.Variant("with csv if modified", true),
                        new Operation.Variant("with merge patch", true),
                        new Operation.Variant("with merge patch if modified", true));
        assertThat(variants(operation, Edition.SECOND)).containsExactly(new Operation.Variant("with csv", false));
    }

    private static List<Operation.Variant> variants(String operation, Edition edition) {
        return read(operation, edition).operations().get(0).variants().stream()
                .map(Operation::variant)
                .toList();
    }

    private static Api read(String operation, Edition edition) {
        String head = "openapi: 3.1.0\npaths:\n  /notes:\n    post:\n      operationId: addNote\n";
        return Specs.read(head + operation.indent(6), edition);
    }
}
