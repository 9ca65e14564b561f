// Reads JSON. It trusts its input, which comes from the game.
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Json {
  enum { JSON_NULL, JSON_BOOLEAN, JSON_NUMBER, JSON_TEXT, JSON_LIST, JSON_OBJECT } kind;
  double number;  // 1 for true and 0 for false
  char *text;     // in UTF-8
  char *name;     // of a member of an object
  int count;      // of the items of a list, or the members of an object
  struct Json **items;
} Json;

static inline const Json *json_item(const Json *list, int place) { return list->items[place]; }

// NULL if there is no such member.
static inline const Json *json_member(const Json *object, const char *name) {
  for (int i = 0; object->kind == JSON_OBJECT && i < object->count; i++)
    if (strcmp(object->items[i]->name, name) == 0) return object->items[i];
  return NULL;
}

static inline void json_free(Json *value) {
  for (int i = 0; i < value->count; i++) json_free(value->items[i]);
  free(value->items);
  free(value->text);
  free(value->name);
  free(value);
}

// The next character that is not a space, a comma or a colon.
static inline int json_next(FILE *input) {
  int next = getc(input);
  while (next != EOF && strchr(" \t\r\n,:", next)) next = getc(input);
  return next;
}

// The game escapes only quotes, backslashes and control characters, so each escape is one byte.
static inline char json_escaped(FILE *input) {
  const char *letters = "bfnrt";
  unsigned code = getc(input);
  if (code == 'u') return fscanf(input, "%4x", &code) == 1 ? code : '?';
  const char *letter = strchr(letters, code);
  return letter ? "\b\f\n\r\t"[letter - letters] : (char)code;
}

// What follows an opening quote.
static inline char *json_text(FILE *input) {
  size_t length = 0, room = 16;
  char *text = malloc(room);
  for (int next; (next = getc(input)) != '"' && next != EOF;) {
    text[length++] = next == '\\' ? json_escaped(input) : next;
    if (length == room) text = realloc(text, room *= 2);
  }
  text[length] = '\0';
  return text;
}

// NULL at the end of the input, of a list or of an object.
static inline Json *json_read(FILE *input) {
  int first = json_next(input);
  if (first == EOF || first == ']' || first == '}') return NULL;
  Json *value = calloc(1, sizeof *value);
  if (first == '"') {
    value->kind = JSON_TEXT;
    value->text = json_text(input);
  } else if (first == '[' || first == '{') {
    value->kind = first == '[' ? JSON_LIST : JSON_OBJECT;
    while (first == '[' || json_next(input) == '"') {
      char *name = first == '{' ? json_text(input) : NULL;
      Json *item = json_read(input);
      if (!item) break;
      item->name = name;
      value->items = realloc(value->items, (value->count + 1) * sizeof item);
      value->items[value->count++] = item;
    }
  } else {
    char word[40] = "";
    ungetc(first, input);
    if (fscanf(input, "%39[^],} \r\n]", word) != 1) abort();
    value->kind = first == 'n' ? JSON_NULL : first == 't' || first == 'f' ? JSON_BOOLEAN : JSON_NUMBER;
    value->number = value->kind == JSON_NUMBER ? atof(word) : first == 't';
  }
  return value;
}
