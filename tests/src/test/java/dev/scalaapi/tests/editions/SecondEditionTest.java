package dev.scalaapi.tests.editions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SecondEditionTest {
    private static final String BOTH = "{\"mail\":\"m\",\"phone\":\"p\"}";
    private static GeneratedProject project;

    @BeforeAll
    static void build() {
        project = shop().elements("client = false, javaFacades = false")
                .annotatedPackage("shop.first", "spec = \"shop.yaml\", javaFacades = false")
                .annotatedPackage("shop.common", "spec = \"common.yaml\", edition = 2")
                .annotatedPackage(
                        "shop.second", "spec = \"shop.yaml\", edition = 2, modelsFrom = \"shop.common=common.yaml\"")
                .scala("ScalaShop", resource("ScalaShop.scala"))
                .java("JavaShop", resource("JavaShop.java.txt"))
                .build();
    }

    @Test
    void anIntegerThatNothingBoundsIsALong() {
        assertThat(project.files().get("shop/second/model/Sizes.scala"))
                .contains("plain: Long", "positive: Long", "bounded: Int", "narrow: Int");
        assertThat(project.files().get("shop/first/model/Sizes.scala")).contains("plain: Int");
    }

    @Test
    void aValueThatFitsTwoBranchesKeepsBoth() throws Throwable {
        assertThat(project.call("ScalaShop", "contact", BOTH)).isEqualTo("Some(Mail(m)) Some(Phone(p)) " + BOTH);
        assertThat(project.call("ScalaShop", "contact", "{\"phone\":\"p\"}"))
                .isEqualTo("None Some(Phone(p)) {\"phone\":\"p\"}");
    }

    @Test
    void aCallerBuildsAValueOfSeveralBranches() throws Throwable {
        assertThat(project.call("ScalaShop", "built")).isEqualTo(BOTH);
        assertThat(project.call("JavaShop", "both", BOTH)).isEqualTo("{\"phone\":\"p\",\"mail\":\"m\"}");
    }

    @Test
    void aFaultDeepInOneBranchCostsNoDeclaredValue() throws Throwable {
        String json = "{\"name\":\"top\",\"goods\":[{\"id\":1},{\"id\":\"two\"}]}";

        assertThat(project.call("ScalaShop", "shelf", json)).isEqualTo(json);
    }

    @Test
    void inTheFirstEditionAnOverflowIsNoReasonForAnotherBranch() throws Throwable {
        assertThat(project.call("ScalaShop", "firstShelf", "{\"name\":\"top\",\"goods\":[{\"id\":5000000000}]}"))
                .isEqualTo("$.goods[0].id: expected an integer that fits in 32 bits");
    }

    @Test
    void anInlineBranchIsNotNamedAfterItsProperties() throws Throwable {
        assertThat(project.call("ScalaShop", "label")).isEqualTo("{\"color\":\"red\"}");
        assertThat(project.files().get("shop/second/model/Shelf.scala")).contains("class Fields(", "class Fields2(");
    }

    @Test
    void aUnionWhoseBranchesCannotOverlapGainsNoCase() {
        assertThat(project.files().get("shop/second/model/Label.scala")).doesNotContain("Several", "Unrecognized");
    }

    @Test
    void twoPackagesShareAClass() throws Throwable {
        String json = "{\"price\":{\"cents\":5000000000,\"currency\":\"EUR\"}}";

        assertThat(project.call("ScalaShop", "order")).isEqualTo(json);
        assertThat(project.call("JavaShop", "cents", json)).isEqualTo(5000000000L);
        assertThat(project.files()).doesNotContainKey("shop/second/model/Money.scala");
    }

    @Test
    void aNamesakeOfAnotherShapeIsNotShared() {
        assertThat(project.files()).containsKey("shop/second/model/Note.scala");
        assertThat(project.warnings())
                .singleElement()
                .asString()
                .contains("shop.yaml:", "\"Note\" has another shape in shop.common");
    }

    @Test
    void anEntryWithoutItsSpecIsAnError() {
        assertThat(shop().elements("modelsFrom = \"shop.common\"").generate().errors())
                .singleElement()
                .asString()
                .contains("package=its spec");
    }

    private static UserProject shop() {
        return UserProject.withSpec("shop.yaml", resource("shop.yaml"))
                .resource("common.yaml", resource("common.yaml"));
    }

    private static String resource(String name) {
        return Folders.read(Path.of("src/test/resources/editions", name));
    }
}
