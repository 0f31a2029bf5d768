openapi: 3.0.3
info: {title: Styles, version: "1"}
components:
  schemas:
    Pair: {type: array, minItems: 2, maxItems: 2, items: {type: integer}}
    Point:
      required: [x, label]
      properties:
        x: {type: integer}
        label: {type: string, pattern: "^a&b=é$"}
paths:
  /path/{simple}/{label}/{matrix}/{object}/{text}:
    get:
      parameters:
        - {name: simple, in: path, required: true, schema: &pair {$ref: "#/components/schemas/Pair"}}
        - {name: label, in: path, required: true, style: label, explode: true, schema: *pair}
        - {name: matrix, in: path, required: true, style: matrix, explode: true, schema: *pair}
        - {name: object, in: path, required: true, style: matrix, schema: &point {$ref: "#/components/schemas/Point"}}
        - {name: text, in: path, required: true, schema: {type: string, pattern: "^a/b c$"}}
      responses: &done {204: {description: Done.}}
  /query:
    get:
      parameters:
        - {name: repeated, in: query, required: true, schema: *pair}
        - {name: commas, in: query, required: true, explode: false, schema: *pair}
        - {name: spaces, in: query, required: true, style: spaceDelimited, explode: false, schema: *pair}
        - {name: pipes, in: query, required: true, style: pipeDelimited, explode: false, schema: *pair}
        - {name: spread, in: query, required: true, schema: *point}
        - {name: deep, in: query, required: true, style: deepObject, explode: true, schema: *point}
        - {name: json, in: query, required: true, content: {application/json: {schema: *point}}}
        - {name: since, in: query, required: true, example: "2024-01-01T00:00:00+01:00", schema: {type: string, format: date-time}}
      responses: *done
  /headers:
    get:
      parameters:
        - {name: X-Pair, in: header, required: true, schema: *pair}
        - {name: first, in: cookie, required: true, schema: {type: integer}}
        - {name: second, in: cookie, required: true, explode: false, schema: *pair}
      responses: *done
  /form:
    post:
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded: &fields
            schema: {required: [pair, point], properties: {pair: *pair, point: *point}}
      responses: *done
  /multipart:
    post:
      requestBody: {required: true, content: {multipart/form-data: *fields}}
      responses: *done
  /text:
    post:
      requestBody: {required: true, content: {text/plain: {schema: {type: string, minLength: 20}}}}
      responses: {200: {description: Text., content: {text/plain: {schema: {type: string}}}}}
  /image:
    post:
      requestBody: {required: true, content: &image {image/*: {schema: {type: string, format: binary}}}}
      responses: {200: {description: An image., content: *image}}
  /lines:
    post:
      requestBody: {required: true, content: &lines {application/x-ndjson: {schema: *point}}}
      responses: {200: {description: Lines., content: *lines}}
  /default:
    get:
      responses: {default: {description: A point., content: {application/json: {schema: *point}}}}
