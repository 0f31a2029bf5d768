openapi: 3.0.3
info: {title: Library, version: "1"}
paths:
  /books:
    get:
      operationId: listBooks
      parameters:
        - {name: shelf, in: query, schema: {type: string}}
        - {name: cursor, in: query, schema: {type: string}}
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/BookList"}}}}
  /books/search:
    post:
      operationId: searchBooks
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [words]
              properties:
                words: {type: string}
                page: {type: object, properties: {size: {type: integer}, token: {type: string, format: uuid}}}
      responses:
        "200":
          description: ok
          content:
            application/json:
              schema:
                type: object
                properties:
                  results: {$ref: "#/components/schemas/Books"}
                  page: {type: object, properties: {next_token: {type: string, format: uuid}}}
  /recent:
    get:
      operationId: listRecent
      parameters: [{name: starting_after, in: query, schema: {type: string}}]
      responses:
        "200":
          description: ok
          content:
            application/json:
              schema:
                type: object
                required: [data, has_more]
                properties: {data: {$ref: "#/components/schemas/Books"}, has_more: {type: boolean}}
  /tables:
    get:
      operationId: listTables
      parameters:
        - name: pageToken
          in: query
          allowEmptyValue: true
          description: Clients may initiate the first paginated request by sending an empty query parameter.
          schema: {type: string}
      responses:
        "200":
          description: ok
          content:
            application/json:
              schema:
                type: object
                properties: {tables: {$ref: "#/components/schemas/Books"}, next-page-token: {type: string, nullable: true}}
        "204": {description: none}
  /scroll:
    get:
      operationId: scrollBooks
      parameters: [{name: scroll_id, in: query, schema: {type: string}}]
      responses:
        "200":
          description: ok
          content:
            application/json:
              schema:
                type: object
                required: [scroll_id]
                properties: {data: {$ref: "#/components/schemas/Books"}, scroll_id: {type: string}}
  /copies:
    get:
      operationId: listCopies
      parameters: [{name: page, in: query, schema: {type: integer}}]
      responses:
        "200":
          description: ok
          content:
            application/xml:
              schema:
                type: object
                xml: {name: copies}
                properties: {data: {$ref: "#/components/schemas/Books"}, next_page: {type: integer}}
  /loans:
    get:
      operationId: listLoans
      parameters: [{name: page, in: query, schema: {type: integer}}]
      responses:
        "200":
          description: ok
          content:
            application/json:
              schema:
                type: object
                properties:
                  values: {$ref: "#/components/schemas/Books"}
                  next: {type: string, format: uri, description: The URL of the next page.}
  /holds:
    get:
      operationId: listHolds
      parameters: [{name: next_page_token, in: query, schema: {type: string}}]
      responses:
        "200":
          description: ok
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {$ref: "#/components/schemas/Books"}
                  links:
                    type: array
                    items: {type: object, required: [rel, href], properties: {rel: {type: string}, href: {type: string}}}
  /shelves:
    get:
      operationId: listShelves
      parameters: [{name: page, in: query, schema: {type: integer}}]
      responses:
        "200":
          description: ok
          headers: {Link: {schema: {type: string}}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Books"}}}
  /authors:
    get:
      operationId: listAuthors
      parameters:
        - {name: offset, in: query, schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer}}
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Counted"}}}}
  /donors:
    get:
      operationId: listDonors
      parameters: [{name: startIndex, in: query, schema: {type: integer}}]
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Counted"}}}}
  /readers:
    get:
      operationId: listReaders
      parameters: [{name: page, in: query, schema: {type: integer, default: 1}}]
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Counted"}}}}
  /fines:
    get:
      operationId: listFines
      parameters: [{name: page, in: query, schema: {type: integer}}]
      responses:
        "200":
          description: ok
          content:
            application/json:
              schema:
                type: object
                properties: {data: {$ref: "#/components/schemas/Books"}, total_pages: {type: integer}}
  /fines/all:
    get:
      operationId: listFinesAll
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Books"}}}}
  /notices:
    get:
      operationId: listNotices
      parameters: [{name: page, in: query, schema: {type: integer, default: 1}}]
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Books"}}}}
components:
  schemas:
    Book: {type: object, required: [id], properties: {id: {type: string}, title: {type: string}}}
    Books: {type: array, items: {$ref: "#/components/schemas/Book"}}
    BookList:
      type: object
      properties:
        books: {$ref: "#/components/schemas/Books"}
        next_cursor: {type: string}
        revision: {type: integer}
    Counted:
      type: object
      required: [total]
      properties: {data: {$ref: "#/components/schemas/Books"}, total: {type: integer}}
