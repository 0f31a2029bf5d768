package dev.scalaapi.benchmarks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.scalaapi.benchmarks.shop.javadsl.Serializer;
import dev.scalaapi.benchmarks.shop.javadsl.model.Customer;
import dev.scalaapi.benchmarks.shop.javadsl.model.Orders;
import dev.scalaapi.benchmarks.shop.javadsl.model.Payments;
import dev.scalaapi.runtime.JsonModel;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.util.List;

/** The Java contenders, from and to strings: our facades, and Jackson on records of the same shape. */
final class JavaJson {
    private JavaJson() {}

    record PlainCustomer(long id, String name, boolean active, String email, Double rating) {}

    record PlainLine(String sku, int quantity, double price, String note) {}

    enum Status {
        Open,
        Paid,
        Shipped
    }

    record PlainOrder(
            String id, OffsetDateTime placedAt, Status status, PlainCustomer customer, List<PlainLine> lines) {}

    record PlainOrders(List<PlainOrder> orders) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "Card"),
        @JsonSubTypes.Type(value = Transfer.class, name = "Transfer")
    })
    interface PlainPayment {}

    record Card(String last4, int expiryYear) implements PlainPayment {}

    record Transfer(String iban, boolean instant) implements PlainPayment {}

    record PlainPayments(List<PlainPayment> payments) {}

    static JsonWork ours(String payload, String json) {
        Class<? extends JsonModel> type =
                List.of(Customer.class, Orders.class, Payments.class).get(Payloads.NAMES.indexOf(payload));
        JsonModel value = Serializer.deserialize(json, type);
        return new JsonWork() {
            @Override
            public Object decode() {
                return Serializer.deserialize(json, type);
            }

            @Override
            public Object encode() {
                return Serializer.serialize(value);
            }
        };
    }

    static JsonWork jackson(String payload, String json) throws JsonProcessingException {
        Class<?> type = List.of(PlainCustomer.class, PlainOrders.class, PlainPayments.class)
                .get(Payloads.NAMES.indexOf(payload));
        ObjectMapper mapper = JsonMapper.builder()
                .addModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
                .build();
        ObjectReader reader = mapper.readerFor(type);
        ObjectWriter writer = mapper.writerFor(type);
        Object value = reader.readValue(json);
        return new JsonWork() {
            @Override
            public Object decode() {
                try {
                    return reader.readValue(json);
                } catch (JsonProcessingException e) {
                    throw new UncheckedIOException(e);
                }
            }

            @Override
            public Object encode() {
                try {
                    return writer.writeValueAsString(value);
                } catch (JsonProcessingException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }
}
