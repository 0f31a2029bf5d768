package dev.scalaapi.tests.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void unknownValuesAreKeptOnRequest() {
        GeneratedProject project = UserProject.withSpec("showcase.yaml", Models.resource("models/showcase.yaml"))
                .elements("keepUnknownValues = true, models = {\"Subscription\", \"Shape\", \"Pet\"}")
                .build();
        Models models = new Models(project);
        Map.of(
                        "Subscription", "{\"psp\":\"cash\",\"level\":7}",
                        "Shape", "{\"shapeType\":\"Blob\",\"name\":\"b\",\"wobble\":[1]}",
                        "Pet", "{\"fins\":2,\"kind\":\"fish\"}")
                .forEach((model, json) ->
                        assertThat(models.roundTrip(model, json)).isEqualTo(json));
        assertThat(models.violations("Subscription", "{\"psp\":\"cash\"}", Direction.NONE))
                .hasSize(1);
        assertThat(project.runScala("""
                        import com.acme.demo.javadsl.model._
                        val psp = com.acme.demo.javadsl.Serializer.deserialize("{\\"psp\\":\\"cash\\"}", classOf[Subscription]).getPsp
                        print(List[Any](psp.getValue, psp.isRecognized, psp == Subscription.Psp.of("cash")))
                        print(Subscription.builder().psp(Subscription.Psp.STRIPE).build().getPsp eq Subscription.Psp.STRIPE)
                        """)).isEqualTo("List(cash, false, true)true");
    }

    @Test
    void namesAndTypesCanBeMapped() {
        GeneratedProject project = Models.withSchemas("""
                        plan:
                          required: [max_groups, price]
                          properties:
                            max_groups: {type: integer, default: 1}
                            price: {type: string, format: money, maxLength: 4}
                            tier: {type: string, enum: [a]}
                        """)
                .elements("""
                        nameMappings = {"plan=Tariff", "plan.max_groups=limit", "type:plan.tier=Rank", "plan.tier.a=Best"},
                        typeMappings = {"integer=Long", "string:money=com.acme.Money via com.acme.Money.CODEC"}""")
                .java("com.acme.Money", """
                        package com.acme;

                        import dev.scalaapi.runtime.JsonCodec;

                        public record Money(int cents) {
                            public static final JsonCodec<Money> CODEC =
                                    JsonCodec.ofString(text -> new Money(Integer.parseInt(text)), money -> "" + money.cents());
                        }
                        """)
                .build();
        assertThat(project.runScala("""
                        import com.acme.demo._
                        val tariff = model.Tariff(limit = 5000000000L, price = new com.acme.Money(12345), Some(model.Tariff.Rank.Best))
                        println(Serializer.serialize(tariff))
                        println(tariff.asJava.getPrice.cents)
                        println(Codec.validate(tariff).map(_.path))
                        println(Serializer.deserialize[model.Tariff]("{\\"price\\":\\"x\\"}").left.map(_.take(26)))
                        """)).isEqualTo("""
                        {"max_groups":5000000000,"price":"12345","tier":"a"}
                        12345
                        List($.price)
                        Left($.price: not a valid value)
                        """);
    }

    @Test
    void faultyMappingsAreAllReported() {
        GeneratedProject project = Models.withSchemas("subscription: {properties: {a: {type: string}}}")
                .elements("""
                        nameMappings = {"subscripton=Sub", "subscription=not a name", "nonsense"},
                        typeMappings = {"integr=Long", "integer=Lang", "string=com.acme.Gone via com.acme.Gone.CODEC"}""")
                .generate();
        assertThat(project.errors()).hasSize(6);
        assertThat(String.join("\n", project.errors()))
                .contains(
                        "did you mean \"subscription\"?",
                        "did you mean \"integer\"?",
                        "did you mean \"Long\"?",
                        "javac cannot find");
    }
}
