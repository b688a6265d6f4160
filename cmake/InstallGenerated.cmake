# Runs at install time: has `program` build the images under `home`, and write its manual and completion.
cmake_path(ABSOLUTE_PATH CMAKE_INSTALL_PREFIX OUTPUT_VARIABLE prefix)
set(root "$ENV{DESTDIR}${prefix}")

message(STATUS "Building: ${root}/${home}/images")
execute_process(COMMAND "${program}" build --force -C "${root}/${home}" OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
file(REMOVE_RECURSE "${root}/${home}/.vft")

function(install_help file)
    message(STATUS "Installing: ${root}/${file}")
    execute_process(COMMAND "${program}" help ${ARGN} OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    file(WRITE "${root}/${file}" "${text}")
endfunction()

if(NOT for_windows)
    install_help(share/man/man1/vft.1 --man)
    install_help(share/bash-completion/completions/vft --completion bash)
    install_help(share/zsh/vendor-completions/_vft --completion zsh)
    install_help(share/fish/vendor_completions.d/vft.fish --completion fish)
endif()
