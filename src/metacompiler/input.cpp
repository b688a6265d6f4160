#include "metacompiler/input.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "metacompiler/parsing.hpp"

namespace vft::metacompiler {

Input::Nesting::Nesting(Input& input, Source inner)
    : input_(input), outer_(input.source_), position_(input.target_.get(User::to_in)) {
    if (inner.file && std::ranges::count(input.open_files_, inner.file))
        throw Fault{fmt::format("{} includes itself", inner.file->name())};
    if (input.open_files_.size() == limits::input_depth)
        throw Fault{fmt::format("input is nested more than {} deep", limits::input_depth)};
    input.open_files_.push_back(inner.file);
    input.source_ = inner;
    input.target_.set(User::to_in, 0);
}

Input::Nesting::~Nesting() {
    input_.open_files_.pop_back();
    input_.source_ = outer_;
    input_.target_.set(User::to_in, position_);
}

bool Input::next_line() {
    if (!source_.file || source_.line_number == source_.file->line_count()) return false;
    source_.line = source_.file->line(++source_.line_number);
    target_.set(User::to_in, 0);
    steps_.spend(1 + source_.line.size() / 16);
    if (source_.line.size() > limits::line_bytes) {
        word_span_ = span_of(*source_.file, source_.line.substr(0, 1));
        throw Fault{fmt::format("this line is longer than {} bytes", limits::line_bytes)};
    }
    return true;
}

std::string_view Input::parse(char delimiter) {
    std::size_t position = target_.get(User::to_in);
    const auto text = scan_until(source_.line, position, delimiter);
    target_.set(User::to_in, static_cast<Cell>(position));
    steps_.spend(text.size() / 4);
    return text;
}

std::string_view Input::parse_word() {
    const std::size_t start = target_.get(User::to_in);
    std::size_t position = start;
    const auto word = scan_word(source_.line, position);
    target_.set(User::to_in, static_cast<Cell>(position));
    if (position > start) steps_.spend(position - start);
    if (!word.empty() && source_.file) word_span_ = span_of(*source_.file, word);
    return word;
}

std::string_view Input::expect_name() {
    const auto name = parse_word();
    if (name.empty()) throw Fault{"a name must follow, on the same line"};
    return name;
}

void Input::report(Severity severity, std::string message) {
    steps_.spend(1000);
    reports_.push_back({severity, word_span_.location(), std::move(message)});
}

}  // namespace vft::metacompiler
