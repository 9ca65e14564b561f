// Reads and writes JSON. It trusts its input, which comes from the game.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>
#include <ostream>
#include <string>
#include <variant>
#include <vector>

class Json {
 public:
  using List = std::vector<Json>;
  using Object = std::map<std::string, Json>;

  Json() = default;
  Json(bool flag) : value(flag) {}
  Json(int number) : value(double(number)) {}
  Json(double number) : value(number) {}
  Json(const char* text) : value(std::string(text)) {}
  Json(std::string text) : value(std::move(text)) {}
  Json(List items) : value(std::move(items)) {}
  Json(Object members) : value(std::move(members)) {}

  static Json parse(const std::string& text) {
    const char* at = text.c_str();
    return read(at);
  }

  bool is_null() const { return std::holds_alternative<std::monostate>(value); }
  bool boolean() const { return std::get<bool>(value); }
  double number() const { return std::get<double>(value); }
  int integer() const { return int(number()); }
  const std::string& text() const { return std::get<std::string>(value); }
  const List& items() const { return std::get<List>(value); }
  const Object& members() const { return std::get<Object>(value); }
  const Json& operator[](int place) const { return items().at(place); }
  const Json& operator[](const std::string& name) const { return members().at(name); }

  friend std::ostream& operator<<(std::ostream& out, const Json& json) {
    char buffer[32];
    const char* comma = "";
    if (auto flag = std::get_if<bool>(&json.value)) return out << (*flag ? "true" : "false");
    if (auto number = std::get_if<double>(&json.value)) {
      std::snprintf(buffer, sizeof buffer, "%.17g", *number);
      return out << buffer;
    }
    if (auto text = std::get_if<std::string>(&json.value)) {
      out << '"';
      for (unsigned char byte : *text) {
        std::snprintf(buffer, sizeof buffer, byte < ' ' || byte == '"' || byte == '\\' ? "\\u%04x" : "%c", byte);
        out << buffer;
      }
      return out << '"';
    }
    if (auto items = std::get_if<List>(&json.value)) {
      out << '[';
      for (const Json& item : *items) out << comma << item, comma = ",";
      return out << ']';
    }
    if (auto members = std::get_if<Object>(&json.value)) {
      out << '{';
      for (const auto& [name, member] : *members) out << comma << Json(name) << ':' << member, comma = ",";
      return out << '}';
    }
    return out << "null";
  }

 private:
  std::variant<std::monostate, bool, double, std::string, List, Object> value;

  // Passes over spaces, commas and colons, and takes this word if it is next.
  static bool take(const char*& at, const char* word) {
    at += std::strspn(at, " \t\r\n,:");
    if (std::strncmp(at, word, std::strlen(word)) != 0) return false;
    at += std::strlen(word);
    return true;
  }

  static Json read(const char*& at) {
    if (take(at, "null")) return {};
    if (take(at, "true")) return true;
    if (take(at, "false")) return false;
    if (take(at, "\"")) return read_text(at);
    if (take(at, "[")) {
      List items;
      while (!take(at, "]")) items.push_back(read(at));
      return items;
    }
    if (take(at, "{")) {
      Object members;
      while (!take(at, "}")) {
        const std::string name = read(at).text();
        members[name] = read(at);
      }
      return members;
    }
    std::size_t length = std::strcspn(at, ",]} ");
    at += length;
    return std::stod(std::string(at - length, length));
  }

  // The game escapes only quotes, backslashes and control characters, so each escape is one byte.
  static std::string read_text(const char*& at) {
    const char* letters = "bfnrt";
    std::string text;
    for (; *at != '"'; at++) {
      if (*at != '\\') {
        text += *at;
      } else if (*++at == 'u') {
        text += char(std::stoi(std::string(at + 1, 4), nullptr, 16));
        at += 4;
      } else {
        const char* letter = std::strchr(letters, *at);
        text += letter ? "\b\f\n\r\t"[letter - letters] : *at;
      }
    }
    at++;
    return text;
  }
};
