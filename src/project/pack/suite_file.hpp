// suite.f, which runs an image's tests at the prompt of a real machine, each from the same dictionary.
#pragma once

#include "project/pack/shipped_files.hpp"

namespace vft::project {

inline constexpr std::string_view suite_name = "suite.f";

class SuiteFile {
public:
    // `stored_name` is what INCLUDE finds the test by.
    void add(const ShippedFile& test, std::string_view stored_name);
    bool empty() const { return runs_.empty(); }
    Bytes content() const;

private:
    std::string runs_;
};

}  // namespace vft::project
