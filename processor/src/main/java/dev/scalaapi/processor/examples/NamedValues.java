package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.values.NodeValues;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Values that suit the name of a property. Hosts, addresses and phone numbers are those reserved for examples. */
final class NamedValues {
    /** How many different values each name has. */
    static final int VARIANTS = 3;

    private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z0-9])(?=[A-Z])");
    private static final Pattern LAST_NUMBER = Pattern.compile("\\d{1,9}$");
    private static final Pattern DISTINCTIVE =
            Pattern.compile("(uu)?id|key|slug|number|(full|first|last|user|display)?name|title|login|email");
    private static final String TIMES = "2024-01-15T09:30:15Z|2024-01-16T09:31:15Z|2024-01-17T09:32:15Z";

    /** By a name's last two words, or its last. For a bare "name" or "title", the first word is that of the model. */
    private static final Map<String, List<String>> TEXTS = table(
            "username login nickname handle screenname",
            "alice|bruno|chen",
            "firstname givenname forename",
            "Alice|Bruno|Chen",
            "lastname familyname surname",
            "Archer|Bell|Carter",
            "fullname displayname author owner personname customername authorname ownername employeename membername"
                    + " contactname profilename studentname",
            "Alice Archer|Bruno Bell|Chen Carter",
            "petname dogname catname animalname",
            "Bella|Milo|Luna",
            "company organization organisation companyname organizationname",
            "Acme|Example Ltd|Sample & Sons",
            "email mail emailaddress",
            "alice@example.com|bruno@example.com|chen@example.com",
            "phone mobile telephone fax phonenumber",
            "+1-202-555-0101|+1-202-555-0102|+1-202-555-0103",
            "url uri href link website homepage",
            "https://example.com/1|https://example.com/2|https://example.com/3",
            "avatar image photo picture logo thumbnail avatarurl imageurl photourl pictureurl logourl thumbnailurl",
            "https://example.com/1.png|https://example.com/2.png|https://example.com/3.png",
            "host hostname domain domainname",
            "example.com|example.org|example.net",
            "ip ipaddress",
            "192.0.2.1|192.0.2.2|192.0.2.3",
            "street address line1 addressline1",
            "1 Main Street|22 Park Road|30 Mill Lane",
            "city town cityname",
            "Lisbon|Toronto|Osaka",
            "country countryname",
            "Portugal|Canada|Japan",
            "countrycode",
            "PT|CA|JP",
            "zip zipcode postcode postalcode",
            "10001|20002|30003",
            "currency currencycode",
            "EUR|USD|JPY",
            "language lang languagecode",
            "en|pt|ja",
            "locale",
            "en-US|pt-PT|ja-JP",
            "timezone tz",
            "Europe/Lisbon|America/Toronto|Asia/Tokyo",
            "color colour",
            "red|green|blue",
            "version",
            "1.0.0|1.1.0|2.0.0",
            "filename",
            "report.pdf|photo.png|notes.txt",
            "mimetype contenttype mediatype",
            "application/pdf|image/png|text/plain",
            "date birthday",
            "2024-01-15|2024-01-16|2024-01-17",
            "at timestamp datetime created updated modified",
            TIMES,
            "uuid guid",
            "3fa85f64-5717-4562-b3fc-2c963f66afa6|3fa85f64-5717-4562-b3fc-2c963f66afa7|3fa85f64-5717-4562-b3fc-2c963f66afa8",
            "description summary comment note text body content message detail reason bio",
            "A short line of sample text.|Another line, a little longer than the first.|One more line.");

    private static final Map<String, List<String>> NUMBERS = table(
            "age", "34|27|52",
            "year", "2024|2023|2022",
            "price cost amount balance", "25|120|8",
            "count total totalcount quantity", "3|12|7",
            "percent percentage progress", "75|40|100",
            "rating stars", "4|5|3",
            "port", "8080|8081|8082",
            "latitude lat", "38.72|43.65|34.69",
            "longitude lon lng", "-9.14|-79.38|135.5",
            "at timestamp created updated", "1705311015|1705397475|1705483935");

    private final Map<String, List<String>> wordsByName = new HashMap<>();

    /** A property and the model that it belongs to. The model's name is empty if it has none. */
    record Label(String model, String property) {
        static final Label NONE = new Label("", "");
    }

    private static Map<String, List<String>> table(String... keysAndValues) {
        Map<String, List<String>> table = new HashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            for (String key : keysAndValues[i].split(" ", -1)) {
                table.put(key, List.of(keysAndValues[i + 1].split("\\|", -1)));
            }
        }
        return table;
    }

    Optional<Node> number(Label label, int variant) {
        return known(NUMBERS, words(label.property()), variant).map(text -> NodeValues.number(new BigDecimal(text)));
    }

    /** Empty unless the name says what kind of text it is. */
    Optional<Node> knownText(Label label, int variant) {
        List<String> words = qualified(label);
        // A user's name is not a user name.
        boolean isPerson = words.size() > words(label.property()).size() && words.equals(List.of("user", "name"));
        return known(TEXTS, isPerson ? List.of("fullname") : words, variant).map(NodeValues::text);
    }

    /** Such as "Category 1" for the name of a category, "order-1" for its id, and "Flavour 1" for a flavour. */
    Optional<Node> anyText(Label label, int variant) {
        List<String> words = qualified(label);
        if (words.isEmpty()) {
            return Optional.empty();
        }
        String last = words.get(words.size() - 1);
        boolean isKey = last.matches("ids?|key|slug|code|sku|token|ref");
        boolean isImplied = words.size() > 1 && last.matches("ids?|name|title");
        String stem = String.join(isKey ? "-" : " ", words.subList(0, words.size() - (isImplied ? 1 : 0)));
        return Optional.of(NodeValues.text(
                isKey
                        ? stem + "-" + (variant + 1)
                        : Character.toUpperCase(stem.charAt(0)) + stem.substring(1) + " " + (variant + 1)));
    }

    /** Whether the items of a list should differ in this property. */
    boolean tellsApart(String property) {
        return DISTINCTIVE.matcher(String.join("", words(property))).matches();
    }

    /** The spec's example, counted up. */
    static Node next(Node example, int variant) {
        if (example instanceof Node.Numeral number && Math.abs(number.value().scale()) < 100) {
            return NodeValues.number(number.value().add(BigDecimal.valueOf(variant)));
        }
        if (!(example instanceof Node.Text text)) {
            return example;
        }
        String counted = LAST_NUMBER.matcher(text.value()).replaceFirst(found -> {
            String digits = Long.toString(Long.parseLong(found.group()) + variant);
            return "0".repeat(Math.max(0, found.group().length() - digits.length())) + digits;
        });
        boolean isProse = text.value().contains(" ");
        return NodeValues.text(counted.equals(text.value()) ? counted + (isProse ? " " : "") + (variant + 1) : counted);
    }

    private List<String> qualified(Label label) {
        List<String> words = words(label.property());
        List<String> model = words(label.model());
        return words.size() == 1 && words.get(0).matches("id|name|title") && !model.isEmpty()
                ? List.of(model.get(model.size() - 1), words.get(0))
                : words;
    }

    private static Optional<String> known(Map<String, List<String>> table, List<String> words, int variant) {
        for (int count = Math.min(2, words.size()); count > 0; count--) {
            String key = String.join("", words.subList(words.size() - count, words.size()));
            List<String> values =
                    table.get(table.containsKey(key) || !key.endsWith("s") ? key : key.substring(0, key.length() - 1));
            if (values != null) {
                return Optional.of(values.get(variant % values.size()));
            }
        }
        return Optional.empty();
    }

    private List<String> words(String name) {
        return wordsByName.computeIfAbsent(
                name,
                unused -> WORD_BREAK
                        .splitAsStream(name)
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .toList());
    }
}
