find_library(SPECTRUM_LIBRARY spectrum REQUIRED)
vft_tests(media unit USES media LINKS ${SPECTRUM_LIBRARY} nlohmann_json::nlohmann_json)
