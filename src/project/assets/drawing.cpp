#include "project/assets/drawing.hpp"

#include <fmt/core.h>

#include <map>

#include "base/diagnostic.hpp"
#include "base/text/text.hpp"

namespace vft::project {
namespace {

class DrawingReader {
public:
    explicit DrawingReader(const SourceFile& source) : name_(source.name()) {
        for (const std::string_view line : split(source.text(), '\n')) {
            if (line.starts_with("//")) continue;
            for (const std::string_view word : split_words(line)) words_.emplace_back(word);
        }
    }

    media::Raster read() {
        for (std::string word = take(); word != "picture"; word = take()) {
            if (word == "cell") {
                side_ = std::stoul(take());
            } else {
                const char symbol = take().front();
                squares_[symbol] = word == "colour" ? take_colour() : take_drawing();
            }
        }
        media::Raster picture{.width = static_cast<int>(words_.at(next_).size() * side_)};
        while (next_ < words_.size()) add_row(take(), picture);
        return picture;
    }

private:
    using Square = std::vector<std::uint32_t>;

    Square take_colour() {
        const std::string& value = take();
        Square square(side_ * side_);
        if (value != "none")
            square.assign(square.size(), media::Raster::opaque | std::stoul(value, nullptr, 16));
        return square;
    }

    Square take_drawing() {
        Square square;
        for (std::size_t row = 0; row < side_; ++row) {
            for (const char symbol : checked(take(), side_)) square.push_back(square_of(symbol).front());
        }
        return square;
    }

    void add_row(const std::string& row, media::Raster& picture) const {
        for (std::size_t y = 0; y < side_; ++y, ++picture.height) {
            for (const char symbol : checked(row, picture.width / side_)) {
                const auto pixels = std::span(square_of(symbol)).subspan(y * side_, side_);
                picture.pixels.insert(picture.pixels.end(), pixels.begin(), pixels.end());
            }
        }
    }

    const std::string& take() {
        if (next_ == words_.size()) refuse("this ends before its picture");
        return words_[next_++];
    }

    const std::string& checked(const std::string& row, std::size_t width) const {
        if (row.size() != width) refuse(fmt::format("the row {} should have {} characters", row, width));
        return row;
    }

    const Square& square_of(char symbol) const {
        if (!squares_.contains(symbol)) refuse(fmt::format("'{}' stands for nothing", symbol));
        return squares_.at(symbol);
    }

    [[noreturn]] void refuse(std::string problem) const {
        throw Error(ExitStatus::usage, Location{name_}, std::move(problem));
    }

    std::string name_;
    std::vector<std::string> words_;
    std::size_t next_ = 0;
    std::size_t side_ = 1;
    std::map<char, Square> squares_;
};

}  // namespace

media::Raster render_drawing(const SourceFile& source) { return DrawingReader(source).read(); }

}  // namespace vft::project
