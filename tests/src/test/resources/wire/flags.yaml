openapi: 3.1.0
info: {title: Flags, version: "1"}
paths:
  /chat:
    post:
      operationId: chat
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Question"}
      responses:
        "200":
          description: The answer, whole or in pieces.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Answer"}
            text/event-stream:
              schema: {$ref: "#/components/schemas/Piece"}
  /chat/{id}:
    get:
      operationId: getChat
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: stream, in: query, description: Sends the answer as server-sent events., schema: {type: boolean}}
      responses:
        "200":
          description: An earlier answer.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Answer"}
  /transcripts:
    post:
      operationId: transcribe
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, format: binary}
                stream: {anyOf: [{type: boolean, default: false}, {type: "null"}]}
      responses:
        "200":
          description: The text.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Answer"}
            text/event-stream:
              schema: {$ref: "#/components/schemas/Piece"}
  /pull:
    post:
      operationId: pull
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [model]
              properties:
                model: {type: string}
                stream: {type: boolean, default: true}
      responses:
        "200":
          description: The outcome, or the progress.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Answer"}
            application/x-ndjson:
              schema: {$ref: "#/components/schemas/Piece"}
  /summaries:
    post:
      operationId: summarize
      x-fern-streaming:
        stream-condition: $request.options.live
        response: {$ref: "#/components/schemas/Answer"}
        response-stream: {$ref: "#/components/schemas/Piece"}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                options: {type: object, properties: {live: {type: boolean}}}
      responses:
        "200":
          description: Either.
          content:
            application/json:
              schema:
                oneOf: [{$ref: "#/components/schemas/Answer"}, {$ref: "#/components/schemas/Piece"}]
  /pods:
    parameters:
      - {name: resourceVersion, in: query, schema: {type: string}}
      - {name: watch, in: query, schema: {type: boolean}}
    get:
      operationId: listPods
      responses:
        "200":
          description: The pods.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/PodList"}
            application/yaml:
              schema: {$ref: "#/components/schemas/PodList"}
            application/json;stream=watch:
              schema: {$ref: "#/components/schemas/PodList"}
        default:
          description: A failure.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Status"}
    delete:
      operationId: deletePods
      responses:
        "200":
          description: The pods that were deleted.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/PodList"}
  /watch/pods:
    get:
      operationId: watchPods
      responses:
        "200":
          description: The changes.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/WatchEvent"}
            application/json;stream=watch:
              schema: {$ref: "#/components/schemas/WatchEvent"}
components:
  schemas:
    Question:
      type: object
      required: [text]
      properties:
        text: {type: string}
        stream: {type: [boolean, "null"]}
    Answer:
      type: object
      required: [text]
      properties:
        text: {type: string}
    Piece:
      type: object
      required: [delta]
      properties:
        delta: {type: string}
    Pod:
      type: object
      required: [image, ports]
      properties:
        metadata: {type: object, properties: {name: {type: string}, resourceVersion: {type: string}}}
        image: {type: string}
        ports: {type: array, items: {type: integer}}
    PodList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {default: {}, allOf: [{$ref: "#/components/schemas/Pod"}]}}
    WatchEvent:
      type: object
      required: [type, object]
      properties:
        type: {type: string}
        object: {type: object}
    Status:
      type: object
      properties:
        code: {type: integer, format: int32}
        reason: {type: string}
