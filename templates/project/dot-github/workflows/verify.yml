name: verify
on: [push, pull_request]

jobs:
  verify:
    runs-on: ubuntu-latest
    env:
      VFT_REPOSITORY: ${{ vars.VFT_REPOSITORY }}
    steps:
      - uses: actions/checkout@v4
      - name: Get vft
        run: |
          if command -v vft; then
            vft --version
          elif compgen -G 'vft*.deb'; then
            sudo apt-get update && sudo apt-get install -y ./vft*.deb
          else
            git clone --depth 1 "${VFT_REPOSITORY:?set this repository variable to the git URL of vft}" "$RUNNER_TEMP/vft"
            "$RUNNER_TEMP/vft/scripts/build"
            echo "$RUNNER_TEMP/vft/build" >> "$GITHUB_PATH"
          fi
      - run: vft verify --junit results.xml
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: results
          path: results.xml
