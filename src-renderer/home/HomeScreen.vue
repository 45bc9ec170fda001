<template><h1>Loadfront</h1></template>
