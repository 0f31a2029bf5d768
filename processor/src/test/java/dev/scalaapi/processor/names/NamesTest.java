package dev.scalaapi.processor.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private final Problems problems = new Problems();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total $total           | total dollarTotal
            $total total           | dollarTotal total
            a_b aB aB_2            | aUnderscoreB aB aB2
            a A                    | a_2 A
            copy toString          | copyValue toStringValue
            copy copyValue         | copy_2 copyValue
            """)
    void aContestedPropertyGoesToTheOneThatNeedsNoChangeInAnyOrder(String properties, String members) {
        Api api = Specs.holding(
                "{}",
                Stream.of(properties.split(" "))
                        .map(name -> name + ": {}")
                        .collect(Collectors.joining(", ", "It: {properties: {", "}}")));

        assertThat(membersOf(api, "It")).containsExactly(members.split(" "));
    }

    @Test
    void aSubtypeKeepsTheNamesThatItsParentGave() {
        Api api = Specs.holding("{}", """
                Parent: {discriminator: {propertyName: kind}, properties: {kind: {type: string}, a_b: {}}}
                Child: {allOf: [{$ref: '@Parent'}, {properties: {aB: {}}}]}
                """);

        assertThat(membersOf(api, "Child")).containsExactly("kind", "aB", "aB_2");
    }

    @Test
    void classesAndEnumCasesDifferEvenWhereCaseDoesNotCount() {
        Api api = Specs.holding("{}", "Pet: {enum: [on, On, '>']}\nPET: {properties: {a: {}}}");
        Names names = namesOf(api);

        assertThat(Stream.of("PET", "Pet").map(id -> names.classes().simple(new ModelId(id))))
                .containsExactly("PET", "PetModel");
        assertThat(names.members().of((EnumModel) api.model(new ModelId("Pet"))).java())
                .containsExactly("ON_2", "ON", "GREATER");
    }

    @Test
    void anInlineSchemaLivesInItsOwnerAndMappingsRenameBoth() {
        Api api = Specs.holding("{properties: {max_size: {}}}", "");
        ModelId inline = Specs.heldType(api).referencedModel().orElseThrow();

        assertThat(namesOf(api).classes().path(inline)).containsExactly("Holder", "It");
        assertThat(namesOf(api, "Holder=Box", "type:Holder.it=Lid").classes().path(inline))
                .containsExactly("Box", "Lid");
        assertThat(problems.all()).isEmpty();
    }

    @Test
    void anOperationIsNamedByItsIdOrElseByItsMethodAndPath() {
        Api api = Specs.read("""
                openapi: 3.1.0
                paths:
                  /pets/{id}: {get: {}, put: {operationId: pets/store-one}, delete: {operationId: type}}
                """);
        OperationNames names = namesOf(api).operations();

        assertThat(api.operations().stream()
                        .map(operation -> names.method(operation).scala()))
                .containsExactly("getPetsById", "petsStoreOne", "`type`");
    }

    private List<String> membersOf(Api api, String model) {
        return namesOf(api).members().of((ObjectModel) api.model(new ModelId(model))).properties().stream()
                .map(MemberName::plain)
                .toList();
    }

    private Names namesOf(Api api, String... mappings) {
        return Names.of(api, mappings, Edition.FIRST, problems);
    }
}
