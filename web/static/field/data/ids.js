// Ids and digests, also over plain HTTP, where a browser withholds randomUUID and crypto.subtle.

const hex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

export function uuid() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return hex(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

// Fetched at once: over plain HTTP nothing can be loaded after the signal has gone.
const fallback = crypto.subtle ? null : import("../vendor/sha256.js");

export async function sha256(buffer) {
  if (fallback) return hex((await fallback).sha256(new Uint8Array(buffer)));
  return hex(new Uint8Array(await crypto.subtle.digest("SHA-256", buffer)));
}
