# For conda and Binder. Conda supplies Python; the packages are the tested ones of constraints.txt.
name: bhteach
channels:
  - conda-forge
dependencies:
  - python>=3.11,<3.14
  - pip
  - pip:
      - -c constraints.txt
      - .
