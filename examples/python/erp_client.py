#!/usr/bin/env python3
"""Sends one project to Netzplan and prints its schedule. All it knows of Netzplan is the .avsc files.

Usage: erp_client.py HOST:PORT [TOPIC_PREFIX]
Needs confluent-kafka and avro (Debian: python3-confluent-kafka, python3-avro), and a worker that has run once.
"""

import io
import sys
import time
import uuid
from pathlib import Path

import avro.io
import avro.schema
from confluent_kafka import Consumer, KafkaException, Producer, TopicPartition

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas/src/main/resources/org/netzplan/schemas/internal/released"
REQUEST = avro.schema.parse((SCHEMAS / "ScheduleRequest-2.avsc").read_text("utf-8"))
# An event has the version of its request, but a record that a worker cannot read is answered in version 1.
EVENTS = [avro.schema.parse((SCHEMAS / f"ScheduleEvent-{version}.avsc").read_text("utf-8")) for version in (1, 2)]
TIMEOUT_SECONDS = 60

PROJECT = {
    "requestId": "batch-17",
    "resources": [{"id": "oven", "capacity": 1}, {"id": "staff", "capacity": 3}],
    "activities": [
        {"id": "mix", "duration": 3, "demands": {"staff": 2}, "release": 1},
        {"id": "bake", "duration": 5, "demands": {"oven": 1, "staff": 1}},
    ],
    "lags": [{"from": "mix", "to": "bake", "max": 2}],
}


def framing(schema: avro.schema.Schema) -> bytes:
    """Avro's single-object header: C3 01, then the CRC-64-AVRO of the schema's canonical form."""
    crc = polynomial = 0xC15D213AA4D7A795
    for byte in schema.canonical_form.encode():
        crc ^= byte
        for _ in range(8):
            crc = (crc >> 1) ^ (polynomial if crc & 1 else 0)
    return b"\xc3\x01" + crc.to_bytes(8, "little")


def with_defaults(schema: avro.schema.Schema, value):
    """Avro writes every field, and this library does not fill in those that are left out."""
    if schema.type == "union" and value is not None:
        schema = next((branch for branch in schema.schemas if branch.type in ("record", "array")), schema)
    if schema.type == "record":
        if unknown := value.keys() - schema.fields_dict.keys():
            raise ValueError(f"{schema.name} has no field {', '.join(sorted(unknown))}")
        return {f.name: with_defaults(f.type, value.get(f.name, f.default)) for f in schema.fields}
    if schema.type == "array":
        return [with_defaults(schema.items, item) for item in value]
    return value


def encode(request: dict) -> bytes:
    body = io.BytesIO()
    avro.io.DatumWriter(REQUEST).write(with_defaults(REQUEST, request), avro.io.BinaryEncoder(body))
    return framing(REQUEST) + body.getvalue()


def decode(value: bytes) -> dict:
    for schema in EVENTS:
        if value.startswith(framing(schema)):
            event = avro.io.DatumReader(schema).read(avro.io.BinaryDecoder(io.BytesIO(value[10:])))
            return with_defaults(EVENTS[-1], event)
    raise ValueError("the event has an unknown schema: add the ScheduleEvent.avsc of the worker's release")


def schedule(request: dict, servers: str, prefix: str) -> dict:
    # Only read_committed hides the events of a transaction that was aborted.
    consumer = Consumer({"bootstrap.servers": servers, "group.id": "erp", "enable.auto.commit": False,
                         "isolation.level": "read_committed"})
    try:
        # The ends are noted before sending, so that the event cannot slip past.
        events = f"{prefix}.events"
        partitions = consumer.list_topics(events, TIMEOUT_SECONDS).topics[events].partitions
        ends = {p: consumer.get_watermark_offsets(TopicPartition(events, p), TIMEOUT_SECONDS)[1] for p in partitions}
        consumer.assign([TopicPartition(events, p, end) for p, end in ends.items()])

        # Headers come back on the event. A request id may be reused; this one never is.
        mark = ("correlation-id", uuid.uuid4().hex.encode())
        producer = Producer({"bootstrap.servers": servers, "enable.idempotence": True, "message.max.bytes": 17 << 20})
        producer.produce(f"{prefix}.requests", encode(request), request["requestId"], headers=[mark])
        producer.flush(TIMEOUT_SECONDS)

        deadline = time.monotonic() + TIMEOUT_SECONDS
        while time.monotonic() < deadline:
            record = consumer.poll(1)
            if record is not None and record.error():
                raise KafkaException(record.error())
            if record is not None and mark in (record.headers() or []):
                return decode(record.value())
        raise TimeoutError("no event came: is a worker running?")
    finally:
        consumer.close()


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    event = schedule(PROJECT, sys.argv[1], sys.argv[2] if len(sys.argv) == 3 else "netzplan")
    print(event["requestId"], event["status"])
    if event["status"] != "SCHEDULED":
        sys.exit(str(event["errors"] or event["infeasibility"] or event["message"]))
    for activity in event["schedule"]["activities"]:
        print(activity["id"], activity["start"], activity["finish"])
