package dev.scalaapi.benchmarks;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The JSON that the contenders work on. */
final class Payloads {
    static final List<String> NAMES = List.of("small", "nested", "union");

    private Payloads() {}

    static String named(String name) {
        return switch (name) {
            case "small" -> customer(1);
            case "nested" -> "{\"orders\":" + list(50, Payloads::order) + "}";
            default -> "{\"payments\":" + list(50, Payloads::payment) + "}";
        };
    }

    static String order(int i) {
        return "{\"id\":\"order-" + (100_000 + i)
                + "\",\"placedAt\":\"2026-03-04T05:06:07Z\",\"status\":\"Paid\",\"customer\":" + customer(i)
                + ",\"lines\":" + list(3, Payloads::line) + "}";
    }

    private static String customer(int i) {
        return "{\"id\":" + (1_000_000 + i) + ",\"name\":\"Customer number " + i
                + "\",\"active\":true,\"email\":\"customer" + i + "@example.com\",\"rating\":4.5}";
    }

    private static String line(int i) {
        return "{\"sku\":\"SKU-" + (4000 + i) + "\",\"quantity\":" + (i + 1) + ",\"price\":19.95"
                + (i == 0 ? ",\"note\":\"gift wrap\"}" : "}");
    }

    private static String payment(int i) {
        return i % 2 == 0
                ? "{\"kind\":\"Card\",\"last4\":\"" + (4200 + i) + "\",\"expiryYear\":2030}"
                : "{\"kind\":\"Transfer\",\"iban\":\"XX000000000000000000" + i + "\",\"instant\":true}";
    }

    private static String list(int size, IntFunction<String> item) {
        return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
    }
}
