packages:
  - packages/*
  - site
