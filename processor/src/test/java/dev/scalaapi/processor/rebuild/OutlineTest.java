package dev.scalaapi.processor.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
    private static final String PET = """
            /** The class of a Secret. */
            final case class Pet(
                age: Int,
                `type`: String
            ) extends Animal

            object Pet {
              final case class Toy(size: Size)
              implicit val codec: ModelCodec[Pet] = ModelCodec(Field.required("class Hidden"))
            }

            sealed trait `Odd$Name`
            """;

    private final Outline pet = Outline.of("p/Pet.scala", PET);

    @Test
    void listsWhatIsDeclaredAndNamed() {
        assertThat(pet.classesBeside("p/Pet.scala")).containsExactly("p/Pet", "p/Odd$Name");
        assertThat(pet.values()).isEqualTo("codec");
        assertThat(pet.mayName(Set.of("Size"))).isTrue();
        assertThat(pet.mayName(Set.of("Secret", "Hidden", "Siz"))).isFalse();
    }

    @Test
    void aPackageObjectIsNamedByItsMembers() {
        Outline aliases = Outline.of("p/package.scala", """
                package object model {
                  type Id = Long
                  @nowarn("cat=deprecation") val Sold: State.Sold.type = State.Sold
                }
                """);
        assertThat(aliases.classesBeside("p/package.scala")).containsExactly("p/package");
        assertThat(aliases.names()).containsExactly("Id", "Sold");
    }

    @ParameterizedTest
    @CsvSource({
        "age: Int, age: Long, true",
        "`type`: String, `type`: Long, true",
        "Field.required, Field.optional, true",
        "a Secret, an object, true",
        "extends Animal, extends Plant, false",
        "ModelCodec[Pet], JsonCodec[Pet], false",
        "case class Toy, class Toy, false"
    })
    void onlyDeclarationsCount(String before, String after, boolean isAlike) {
        assertThat(Outline.of("p/Pet.scala", PET.replace(before, after))
                        .checksum()
                        .equals(pet.checksum()))
                .isEqualTo(isAlike);
    }
}
