# Copy to .gitlab-ci.yml. It expects boltzmark in package.json, a boltzmark.config.yaml, and a baseline from
# "npx boltzmark verify --suite standard --update-baseline".
stages: [run, gate]

default:
  image: node:20
  before_script:
    - npm ci

run:
  stage: run
  parallel: 2
  script:
    # Build your solver here.
    # Exit status 1 is a verdict, which the gate job gives; anything else is a broken set-up.
    - npx boltzmark verify --suite standard --shard $CI_NODE_INDEX/$CI_NODE_TOTAL --json shard-$CI_NODE_INDEX.json || test $? = 1
  artifacts:
    paths: [shard-*.json]

gate:
  stage: gate
  script:
    - npx boltzmark report shard-*.json --baseline boltzmark.baseline.json --html report.html --junit junit.xml
  artifacts:
    when: always
    paths: [report.html]
    reports:
      junit: junit.xml
