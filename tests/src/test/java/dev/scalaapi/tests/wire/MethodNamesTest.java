package dev.scalaapi.tests.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In edition 2 a method does not repeat its tag. */
class MethodNamesTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: Names, version: '1'}
            paths:
              /a:
                get:
                  operationId: issues/list-for-repo
                  tags: [issues]
                  parameters: [{name: page, in: query, schema: {type: integer}}]
                  responses:
                    '200':
                      description: ''
                      content: {application/json: {schema: {properties: {a: {type: string}}}}, text/csv: {}}
                    '404': {description: ''}
                post:
                  operationId: issues/create
                  tags: [issues]
                  requestBody: {required: true, content: {application/json: {schema: {properties: {a: {type: string}}}}}}
                put: {operationId: issues/wait, tags: [issues]}
                patch: {operationId: issues/lock, tags: [issues]}
                delete: {operationId: lock, tags: [issues]}
              /b:
                get: {operationId: issuesome, tags: [issues]}
                put: {operationId: issues/2fa, tags: [issues]}
                post: {operationId: users/create, tags: [users]}
                patch: {operationId: UsersController_findAll, tags: [users]}
                delete: {operationId: defaultSettings}
            """;

    private static GeneratedProject project;

    @BeforeAll
    static void generate() {
        project = UserProject.withSpec("api.yaml", SPEC)
                .elements("edition = 2, server = true")
                .annotatedPackage("com.acme.demo.first", "spec = \"api.yaml\"")
                .generate()
                .assertCompiled();
    }

    @ParameterizedTest
    @CsvSource({
        "Issues, listForRepo, listForRepo",
        "Issues, listForRepoAsCsv, listForRepoAsCsv",
        "Issues, create, create",
        "Issues, issuesWait, issuesWait",
        "Issues, lock, lock",
        "Issues, issuesLock, issuesLock",
        "Issues, issuesome, issuesome",
        "Issues, issues2fa, issues2fa",
        "Users, create, create_",
        "Users, findAll, findAll",
        "Default, defaultSettings, defaultSettings"
    })
    void clientsAndServicesAgree(String tag, String scala, String java) {
        assertThat(project.file("api/" + tag + "Api.scala")).contains("def " + scala + "(");
        assertThat(project.file("server/" + tag + "Service.scala")).contains("def " + scala + "(");
        assertThat(project.file("javadsl/server/" + tag + "Service.java")).contains("service." + java + "(");
        assertThat(project.file("javadsl/api/" + tag + "Api.java")).containsPattern("public \\w+ " + java + "\\(");
    }

    @Test
    void classesKeepTheFullName() {
        assertThat(project.file("javadsl/api/IssuesApi.java"))
                .contains("IssuesListForRepoResponse", "IssuesCreateRequest", "IssuesListForRepoOptions");
    }

    @Test
    void theFirstEditionKeepsTheTag() {
        assertThat(project.file("first/api/IssuesApi.scala")).contains("def issuesListForRepo(");
    }
}
